# yaml-language-server: $schema=../../.schemas/terms.json
# Условия выпуска. Здесь только то, что уже раскрыто: этот файл целиком считается публичным.
series: БО-01
security: биржевые облигации процентные неконвертируемые бездокументарные
registration:
  number: 4B02-01-00000-R
  date: {{ registered|day }}
# isin: RU000A0ZZZZ2
nominal: 1000
quantity: 500 000

# Для выпуска, который уже обращается: все, что нужно было сделать до этой даты, считается сделанным.
tracked_from: {{ paid_on|day }}

placement:
  start: {{ start|day }}  # если дата еще не раскрыта, уберите строку и запишите событие placement-scheduled

coupons:
  count: 12
  days: {{ days }}  # или months: 3
  rates:  # только раскрытые ставки; новые записывают в журнал событием rate-set
    1-4: 18,5
    # 5-12: {index: key-rate, spread: 3, daily_lag: 7}

# amortization: {8: 25%, 10: 250 RUB}

# Оферта возникает перед первым купоном без ставки. Перепишите ее условия из решения о выпуске.
put:
  window: 5 working days
  purchase: 3 working days after window_end
