# Выпуск с плавающим купоном, который начали вести не с размещения. Журнал — таблица CSV.
series: БО-02
security: биржевые облигации процентные неконвертируемые бездокументарные
registration: {number: 4B02-02-00000-R, date: 10.11.2025}
isin: RU000Z0ZZZ22
nominal: 1000
quantity: 300 000
tracked_from: 01.10.2026
placement: {start: 25.11.2025}
coupons:
  count: 24
  days: 30
  rates:
    1-24: {index: key-rate, spread: 3.5, cap: 22, fixing: 5 working days before period_start}
