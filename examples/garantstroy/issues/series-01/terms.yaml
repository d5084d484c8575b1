# Решение о выпуске около 2017 года.
series: 01
security: облигации процентные документарные неконвертируемые на предъявителя
registration: {number: 4-01-00000-R, date: 19.10.2017}  # условно
nominal: 1000
quantity: 500 000
rules: 454-P
rules_from: {01.10.2021: 714-P}
listed: false
tracked_from: 01.01.2024  # условно: выпуск считается прожитым без нарушений
placement: {method: closed, buyers: 'пять организаций, названных в п. 8.1 решения о выпуске', ends: 30 days after start}
coupons: {count: 10, days: 182}
put: {window: 5 working days, purchase: 7 working days after window_end}
