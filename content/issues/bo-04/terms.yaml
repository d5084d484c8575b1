# Выпуск накануне размещения. Ставка уже установлена, но еще не раскрыта, поэтому на сайте ее нет.
series: БО-04
security: биржевые облигации процентные неконвертируемые бездокументарные
registration: {number: 4B02-04-00000-R, date: 07.12.2026}
isin: RU000Z0ZZZ48
nominal: 1000
quantity: 750 000
placement: {ends: 3 working days after start}
coupons: {count: 8, months: 3}
put: {window: 5 working days, purchase: 3 working days after window_end}
