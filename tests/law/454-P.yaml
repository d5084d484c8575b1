# The terms of ГарантСтрой 01 under its own clauses. Every date and rate is assumed, and so is every mishap.
terms:
  quantity: 500000
  rules: 454-P
  placement: {start: 2017-11-01, method: closed, ends: 30 days after start}
  coupons: {count: 10, days: 182, rates: {1: 13, 2-10: 12.5}}
  put: {window: 5 working days, purchase: 7 working days after window_end}
examples:
  - name: schedule and amounts (cl. 9.2-9.4)
    today: 2017-11-02
    coupons:
      1: {end: 2018-05-02, payment: 2018-05-03, record: 2018-04-28, amount: '64.82'}
      3: {end: 2019-05-01, payment: 2019-05-06, record: 2019-04-30, amount: '62.33'}
      10: {end: 2022-10-26, record: 2022-10-25}
    accrued: {2017-11-02: '0.36'}
    deadlines: {placement-completed newsfeed: {trigger: 2017-12-01, limit: 2017-12-04}, placement-completed page: 2017-12-04}
  - name: registration runs from the earlier of the posting and the letter (cl. 11(1))
    today: 2017-10-20
    log: [{date: 2017-10-20, received: 2017-10-19, event: issue-registered, authority: Банк России, access: на странице}]
    deadlines:
      issue-registered newsfeed: 2017-10-20
      issue-registered page: 2017-10-23
      issue-documents page: {limit: 2017-11-01, keep_until: redemption}
      prospectus page: 2017-11-01
  - name: the first rate is capped by the day before the start (cl. 11(9))
    today: 2017-11-03
    terms: &unplaced {placement: {}, coupons: {count: 10, days: 182}}
    log:
      - {date: 2017-10-30, event: placement-scheduled, start: 2017-11-01}
      - {date: 2017-10-30, event: rate-set, coupons: 1, rate: 13}
      - {date: 2017-11-03, event: placement-completed, placed: 500000}
    deadlines:
      coupon-rate-1 newsfeed: 2017-10-31
      coupon-rate-1 page: 2017-10-31
      coupon-rate-1 depository: 2017-10-31
      placement-start depository: {limit: null, status: open}
      placement-completed newsfeed: 2017-11-07
      placement-completed page: 2017-11-07
  - name: a limit before a date stays on its holiday
    today: 2017-10-30
    terms: *unplaced
    log: [{date: 2017-10-30, event: placement-scheduled, start: 2017-11-07}]
    deadlines: {placement-start newsfeed: {limit: 2017-11-06, due: 2017-11-03}}
  - name: the placement report over the New Year (cl. 11(8))
    today: 2017-12-29
    log: [{date: 2017-12-29, event: results-registered, authority: Банк России}]
    deadlines: {results-registered newsfeed: 2018-01-09, results-report page: {limit: 2018-01-09, keep_until: 2019-01-09}}
  - name: two puts, a reset and a change of agent (cl. 9.3.2, 10)
    today: 2018-05-14
    terms: {coupons: {count: 10, days: 182, rates: {1: 13}}}
    log:
      - {date: 2018-04-18, event: agent-changed, role: purchase, action: replaced, name: Агент, address: Москва, details: лицензия}
      - {date: 2018-04-23, event: rate-set, coupons: 2, rate: 12.5}
      - {date: 2018-05-14, event: put-settled, coupon: 1, bonds: 1200}
    puts:
      1: {window_start: 2018-04-24, window_end: 2018-04-28, purchase: 2018-05-14, price: '1004.11'}
      2: {window_start: 2018-10-25, window_end: 2018-10-31, purchase: 2018-11-12}
    deadlines:
      put-offer-1 representative: 2018-04-13
      put-results-1 newsfeed: 2018-05-15
      put-results-1 page: 2018-05-16
      agent-changed-2018-04-18 page: 2018-04-19
      coupon-rate-2 page: 2018-04-24
      coupon-rate-2 exchange: 2018-04-24
      put-offer-2 newsfeed: 2018-10-16
      coupon-rate-3 decision: 2018-10-24
  - name: a coupon is reported from the day it is due, not the day it was paid (cl. 11(12))
    today: 2019-05-06
    log: [{date: 2018-04-28, event: paid, coupon: 1}, {date: 2019-05-06, event: paid, coupon: 3}]
    deadlines: {payment-1 newsfeed: 2018-05-04, payment-1 page: 2018-05-07, payment-3 newsfeed: 2019-05-07, payment-3 page: 2019-05-08}
  - name: a call on a holiday (cl. 9.5)
    today: 2019-04-16
    log: [{date: 2019-04-16, event: call-decided, coupon: 3, premium: 5}]
    deadlines: {call-decision decision: 2019-04-17, call-decision page: 2019-04-17, call-decision depository: 2019-04-17, call-decision exchange: 2019-04-18}
    notices: {call-decision: ['1 067,33', 06.05.2019]}
  - name: a call in mixed units, with a working Saturday
    today: 2018-06-08
    log: [{date: 2018-06-08, event: call-decided, coupon: 2}]
    deadlines: {call-decision newsfeed: 2018-06-09, call-decision page: 2018-06-13, call-decision exchange: 2018-06-13}
  - name: quarterly reports, and the notice that follows the actual posting (cl. 11(6))
    today: 2021-02-15
    log: [{date: 2021-02-15, event: done, duty: quarterly-report-2020-q4, channel: page}]
    deadlines:
      quarterly-report-2017-q4 page: 2018-02-14
      quarterly-report-2020-q4 page: {limit: 2021-02-15, status: done, keep_until: 2026-02-15}
      quarterly-report-notice-2020-q4 newsfeed: 2021-02-16
      quarterly-report-notice-2020-q4 page: 2021-02-17
    absent: [quarterly-report-2017-q3 page]
    notices: {quarterly-report-notice-2020-q4: [О раскрытии эмитентом ежеквартального отчета, 4-й квартал 2020 года, '1.8. Дата наступления']}
  - name: a paying agent counts from the day the contract takes effect (cl. 11(17))
    today: 2018-12-28
    log: [{date: 2018-12-20, effective: 2018-12-28, event: agent-changed, role: paying, action: appointed, name: Агент, address: Москва, details: ИНН}]
    deadlines: {agent-changed-2018-12-20 newsfeed: 2018-12-29, agent-changed-2018-12-20 page: 2019-01-09}
  - name: the holders' right counts from the day the issuer knew (cl. 11(13.1))
    today: 2021-02-19
    log: [{date: 2021-02-17, learned: 2021-02-19, event: holders-right-arose, ground: law, description: основание}]
    deadlines: {holders-right-2021-02-17 newsfeed: 2021-02-20, holders-right-2021-02-17 page: 2021-02-24}
  - name: the presidential days of 2020 are working days
    today: 2020-01-01
    terms: &to-five {coupons: {count: 10, days: 182, rates: {1-5: 12.5}}}
    coupons: {5: {payment: 2020-04-29}}
    puts: {5: {window_start: 2020-04-23, window_end: 2020-04-29, purchase: 2020-05-14}}
  - name: unless the issuer's calendar says otherwise
    today: 2020-01-01
    terms: *to-five
    days_off: [[2020-03-30, 2020-04-30], [2020-05-06, 2020-05-08]]
    coupons: {5: {payment: 2020-05-12}}
    puts: {5: {window_start: 2020-03-23, window_end: 2020-03-27, purchase: 2020-05-20}}
  - name: redemption (cl. 11(11))
    today: 2022-10-26
    log: [&last {date: 2022-10-26, event: paid, coupon: 10}]
    deadlines: {redemption newsfeed: 2022-10-27, redemption page: 2022-10-28}
    notices: {payment-10: ['1 062,33']}
  - name: the later regime governs later events
    today: 2022-10-26
    terms: {rules_from: {2021-10-01: 714-P}}
    log: [*last]
    deadlines: {redemption newsfeed: {regime: 714-P}, payment-7 page: {regime: 454-P}}
    absent: [redemption page, quarterly-report-2021-q4 page]
  - name: consolidated statements are due each year, with no limit named (cl. 11(23))
    today: 2019-01-09
    deadlines:
      consolidated-statements-2018 page: {limit: null, status: open}
