# The terms of ИКС 5 ФИНАНС 07 under its own clauses. Every date and rate is assumed, and so is every mishap.
terms:
  quantity: 5000000
  rules: 06-117
  placement: {start: 2011-05-03, ends: 3 working days after start}
  coupons: {count: 20, days: 182, rates: {1-20: 7.95}}
examples:
  - name: registration, with the newspaper and the morning cut-off (cl. 11(3), 11(26))
    today: 2010-09-24
    log: [{date: 2010-09-23, event: issue-registered, authority: ФСФР России, access: на странице, published: 2010-09-24 10:01}]
    deadlines:
      issue-registered newsfeed: {limit: 2010-09-24, time: '10:00', status: late}
      issue-registered page: {limit: 2010-09-27, time: null, status: done}
      issue-registered print: 2010-10-04
      issue-documents page: 2010-09-27
  - name: two whole weeks pass between the newspaper and the start (cl. 8.2)
    today: 2010-09-24
    terms: {placement: {start: 2010-10-18}}
    log: [{date: 2010-09-23, event: issue-registered, authority: ФСФР России, access: на странице}]
    deadlines:
      issue-registered print: {limit: 2010-10-03, due: 2010-10-01}
  - name: the steps after an annulment (cl. 8.7)
    today: 2011-06-01
    log: [{date: 2011-06-01, event: annulment-received, authority: ФСФР России, procedure: по заявлению}]
    deadlines:
      refund-commission internal: 2011-06-06
      refund-register internal: 2011-07-18
      annulment-received print: 2011-08-01
      annulment-received holder: 2011-08-01
  - name: another exchange for the put is announced with the new rate (cl. 10.1)
    today: 2011-09-01
    terms: {coupons: {count: 20, days: 182, rates: {1: 7.95}}}
    log: [{date: 2011-09-01, event: venue-changed, name: Биржа, address: Москва, details: лицензия, procedure: по правилам}]
    deadlines:
      coupon-rate-2 newsfeed: 2011-10-25
      venue-changed-2011-09-01 newsfeed: 2011-10-25
  - name: the usual one and two days, and six months on the page (cl. 11(7))
    today: 2014-03-07
    log:
      - {date: 2010-12-30, event: material-fact, description: факт}
      - {date: 2010-12-30, event: material-fact, description: другой факт, key: late, published: 2011-08-31}
      - {date: 2011-03-04, event: material-fact, description: факт}
      - {date: 2014-03-07, event: material-fact, description: факт}
    deadlines:
      material-fact-2010-12-30 newsfeed: 2010-12-31
      material-fact-2010-12-30 page: {limit: 2011-01-11, keep_until: 2011-07-11}
      material-fact-2010-12-30-late page: {keep_until: 2012-02-29}
      material-fact-2011-03-04 newsfeed: 2011-03-05
      material-fact-2011-03-04 page: 2011-03-09
      material-fact-2014-03-07 newsfeed: 2014-03-11
      material-fact-2014-03-07 page: 2014-03-11
  - name: limits before the start (cl. 9.5.2, 11(4.1), 11(16))
    today: 2011-04-28
    terms: {placement: {}, coupons: {count: 20, days: 182}}
    log:
      - {date: 2011-04-26, event: placement-scheduled, start: 2011-05-03}
      - {date: 2011-04-26, event: call-option-set, call_coupons: 2}
      - {date: 2011-04-28, event: rate-set, coupons: 1-2, rate: 7.95}
    deadlines:
      placement-start newsfeed: 2011-04-28
      placement-start exchange: 2011-04-28
      placement-start page: 2011-04-29
      call-option-set-2011-04-26 decision: 2011-04-28
      call-option-set-2011-04-26 depository: 2011-04-29
      coupon-rate-1 newsfeed: 2011-04-29
      coupon-rate-1 page: {limit: 2011-05-02, due: 2011-04-29}
  - name: the end of placement across a working Saturday (cl. 8.2)
    today: 2011-03-04
    terms: {placement: {start: 2011-03-03, ends: 3 working days after start}}
    deadlines: {placement-completed newsfeed: {trigger: 2011-03-09, limit: 2011-03-10}, placement-started newsfeed: 2011-03-04}
  - name: schedule, record date, amounts and a tie (cl. 9.3, 9.4)
    today: 2011-05-03
    terms: {amortization: {2: 25%}}
    coupons:
      1: {end: 2011-11-01, amount: '39.64'}
      2: {end: 2012-05-01, payment: 2012-05-02, record: 2012-04-25}
      3: {amount: '29.73'}
      20: {end: 2021-04-20}
    accrued: {2011-05-04: '0.22', 2011-05-06: '0.65', 2012-07-13: '11.93'}
  - name: a reset and two puts (cl. 9.3(2), 10.1)
    today: 2012-04-20
    terms: &to-two {coupons: {count: 20, days: 182, rates: {1-2: 7.95}}}
    log: [{date: 2012-04-20, event: rate-set, coupons: 3-4, rate: 7.95}]
    puts:
      2: {window_start: 2012-04-24, window_end: 2012-04-28, purchase: 2012-05-04}
      4: {window_start: 2013-04-24, window_end: 2013-04-30, purchase: 2013-05-08}
    deadlines:
      coupon-rate-3 decision: 2012-04-20
      coupon-rate-3 page: 2012-04-23
      coupon-rate-3 exchange: 2012-04-24
      coupon-rate-5 decision: 2013-04-19
      coupon-rate-5 newsfeed: 2013-04-23
  - name: a call of type А tells the depository 14 days ahead (cl. 9.5.2 А)
    today: 2012-04-10
    terms: {call: {coupons: [2]}}
    log: [&call {date: 2012-04-10, event: call-decided, coupon: 2}]
    deadlines: {call-decision decision: 2012-04-16, call-decision depository: 2012-04-17}
  - name: a call of type В tells it the next working day (cl. 9.5.2 В)
    today: 2012-04-10
    terms: *to-two
    log: [*call]
    deadlines: {call-decision depository: 2012-04-11}
  - name: delisting takes the earlier of two limits for the page (cl. 9.5.1, 11(9))
    today: 2011-04-29
    log: [{date: 2011-04-29, event: holders-right-arose, ground: delisting, description: делистинг}]
    deadlines: {holders-right-2011-04-29 newsfeed: 2011-05-03, holders-right-2011-04-29 page: 2011-05-03}
  - name: redemption within 90 working days of the disclosure
    today: 2016-02-20
    log: [{date: 2016-02-19, event: holders-right-arose, ground: delisting, description: делистинг, published: 2016-02-20}]
    deadlines: {holders-right-2016-02-19 newsfeed: 2016-02-20, demand-window-2016-02-19 payment: {trigger: 2016-03-21, limit: 2016-07-06}}
  - name: or of the event, while it is undisclosed
    today: 2016-02-20
    log: [{date: 2016-02-19, event: holders-right-arose, ground: delisting, description: делистинг}]
    deadlines: {demand-window-2016-02-19 payment: 2016-07-05}
  - name: seven days of grace for a coupon, extended past a holiday (cl. 9.7)
    today: 2012-05-02
    log: [{date: 2012-05-02, event: payment-missed, coupon: 2, reason: сбой}]
    deadlines: {non-performance-2 newsfeed: 2012-05-03, non-performance-2 page: 2012-05-04, default-2 newsfeed: {trigger: 2012-05-10}}
  - name: thirty for the principal, once the coupon is paid
    today: 2021-04-20
    log: [{date: 2021-04-20, event: payment-missed, coupon: 20, reason: сбой}, {date: 2021-04-20, event: paid, coupon: 20, amount: 198200000}]
    deadlines: {default-20 newsfeed: {trigger: 2021-05-20}, holders-right-20 newsfeed: {trigger: 2021-05-21}}
  - name: a buyback whose cap is a holiday (cl. 11(20))
    today: 2012-12-28
    log:
      - {date: 2012-12-28, event: buyback-offered, bonds: 1000, price: 990, window_start: 2013-01-10, window_end: 2013-01-16, purchase: 2013-01-18, procedure: на бирже, agent: Агент}
    deadlines: {buyback-offered-2012-12-28 newsfeed: 2012-12-29, buyback-offered-2012-12-28 page: {limit: 2013-01-03, due: 2012-12-29}}
  - name: a quarterly report goes to the page first (cl. 11(8))
    today: 2011-05-16
    terms: {placement: {start: 2011-03-03}}
    log: [{date: 2011-05-16, event: done, duty: quarterly-report-2011-q1, channel: page}]
    deadlines: {quarterly-report-2011-q1 regulator: 2011-05-16, quarterly-report-notice-2011-q1 newsfeed: 2011-05-17}
  - name: a paying agent in three working days (cl. 11(18))
    today: 2018-04-27
    log: [{date: 2018-04-27, event: agent-changed, role: paying, action: appointed, name: Агент, address: Москва, details: ИНН}]
    deadlines: {agent-changed-2018-04-27 newsfeed: 2018-05-04}
