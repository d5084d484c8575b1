# Выпуск от размещения до первой оферты: новая ставка, амортизация и исправленное сообщение.
series: БО-01
security: биржевые облигации процентные неконвертируемые бездокументарные
registration: {number: 4B02-01-00000-R, date: 04.03.2025, authority: ПАО «Условная биржа»}
isin: RU000Z0ZZZ14
nominal: 1000
quantity: 500 000
placement: {ends: 3 working days after start}
coupons: {count: 12, days: 91}
amortization: {6: 25%, 10: 25%}
put: {window: 5 working days, purchase: 3 working days after window_end}
documents:
  - {file: decision.pdf, title: Решение о выпуске, date: 05.03.2025}
