# Все даты, ставки и количества условны.
- {date: 30.10.2017, event: placement-scheduled, start: 01.11.2017, published: 30.10.2017}
- {date: 30.10.2017, event: rate-set, coupons: 1, rate: 13, published: 30.10.2017}
- {date: 03.11.2017, event: placement-completed, placed: 500 000, published: 03.11.2017}
- {date: 13.04.2018, event: done, duty: put-offer-1}
- {date: 23.04.2018, event: rate-set, coupons: 2-10, rate: '12,5', published: 23.04.2018}
- {date: 03.05.2018, event: paid, coupon: 1, published: 03.05.2018}
- {date: 14.05.2018, event: put-settled, coupon: 1, bonds: 1 200, published: 14.05.2018}
