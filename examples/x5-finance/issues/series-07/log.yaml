# Дата регистрации настоящая. Остальные даты, ставки и количества условны.
- {date: 23.09.2010, event: issue-registered, authority: ФСФР России, access: на странице www.x5.ru и по почтовому адресу эмитента, published: 24.09.2010 09:30}
- {date: 01.10.2010, event: done, duty: issue-registered, channel: print}
- {date: 26.04.2011, event: placement-scheduled, start: 03.05.2011, published: 26.04.2011}
- {date: 28.04.2011, event: rate-set, coupons: 1-2, rate: '7,95', published: 28.04.2011}
- {date: 03.05.2011, event: placement-completed, placed: 5 000 000, published: 03.05.2011}
- {date: 01.11.2011, event: paid, coupon: 1, published: 01.11.2011}
- {date: 20.04.2012, event: rate-set, coupons: 3-20, rate: '7,95', published: 20.04.2012}
