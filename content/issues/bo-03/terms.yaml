# Выпуск с просрочкой, дефолтом, его устранением и досрочным погашением.
series: БО-03
security: биржевые облигации процентные неконвертируемые бездокументарные
registration: {number: 4B02-03-00000-R, date: 09.06.2025}
isin: RU000Z0ZZZ30
nominal: 1000
quantity: 200 000
tracked_from: 01.01.2026
placement: {start: 23.06.2025}
coupons:
  count: 8
  days: 91
  rates: {1-8: 24}
call: {coupons: [5, 7]}
