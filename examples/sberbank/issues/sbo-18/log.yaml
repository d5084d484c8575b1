# Решения Наблюдательного совета названы в решении о выпуске. Остальные даты, ставки и количества условны.
- {date: 26.01.2015, event: placement-decided, body: Наблюдательный совет, basis: Протокол № 4 от 26.01.2015, published: 27.01.2015}
- {date: 26.01.2015, event: issue-approved, body: Наблюдательный совет, basis: Протокол № 4 от 26.01.2015, published: 27.01.2015}
- {date: 06.03.2015, event: issue-registered, authority: ЗАО «ФБ ММВБ», access: на страницах эмитента в сети Интернет, published: 06.03.2015}
- {date: 10.03.2015, event: method-set, method: book-building, published: 10.03.2015}
- {date: 10.03.2015, event: placement-scheduled, start: 16.03.2015, published: 10.03.2015}
- {date: 12.03.2015, event: rate-set, coupons: 1-6, rate: '11,5', published: 12.03.2015}
- {date: 16.03.2015, event: placement-completed, placed: 1 000 000, published: 16.03.2015}
- {date: 28.02.2018, event: rate-set, coupons: 7-20, rate: '8,25', published: 28.02.2018}
