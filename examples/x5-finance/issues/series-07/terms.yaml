# Решение о выпуске 2010 года.
series: 07
security: облигации процентные документарные неконвертируемые на предъявителя
registration: {number: 4-07-36241-R, date: 23.09.2010, authority: ФСФР России}
nominal: 1000
quantity: 5 000 000
rules: 06-117
rules_from: {28.02.2012: 11-46, 17.03.2015: 454-P}  # первая дата не проверена
tracked_from: 01.01.2022  # условно: выпуск считается прожитым без нарушений
placement: {ends: 3 working days after start}
coupons: {count: 20, days: 182}
record_date: 4 working days before payment
put: {window: 5 working days, purchase: 3 working days after window_end}
default_after: {coupon: 7 days, principal: 30 days}
