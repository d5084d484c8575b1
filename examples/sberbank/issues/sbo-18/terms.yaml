# Решение о выпуске 2015 года.
series: СБО-18
security: биржевые облигации процентные документарные неконвертируемые на предъявителя
registration: {number: 4B020000000B, date: 06.03.2015}  # условно
nominal: 1000
quantity: 1 000 000
rules: 11-46
rules_from: {17.03.2015: 454-P, 01.10.2021: 714-P}
tracked_from: 01.01.2026  # условно: выпуск считается прожитым без нарушений
placement: {ends: 3 working days after start}
coupons: {count: 20, days: 182}
put: {window: 5 working days, purchase: 3 working days after period_end}
