extends: common
title: Положение Банка России № 714-П (с 01.10.2021)
about: >-
  Следует решению о выпуске биржевых облигаций ООО «АНТЕРРА» серии БО-03 (2024 год). Полный текст Положения № 714-П
  не сверялся: сроки, которых в этом решении нет, помечены как непроверенные.
document: Решение о выпуске ООО «АНТЕРРА» БО-03
form: 714-P
standard:
  newsfeed: 1 working day after event
  source: Положение № 714-П, общий срок для сообщений о существенных фактах
  unverified: yes

grounds:
  covenant:
    title: событие, предусмотренное решением о выпуске
    window: 15 working days after disclosure
    payment: 7 working days after window_end
    undisclosed_after: 3 working days
    undisclosed_payment: 7 working days after demand
    clause: 5.6.1

rules:
  issue-documents: {page: 0 days before start, source: Правила листинга Московской биржи для выпусков без проспекта, unverified: yes}
  placement-start: &start
    newsfeed: 1 day before start
    source: Положение № 714-П; срок взят из п. 5.3 прежнего Положения № 454-П
    unverified: yes
  placement-start-changed: *start
  results-registered: {source: Положение № 714-П, clause: '6.2'}
  results-report: {page: none, source: 'Положение № 714-П, глава 6', unverified: yes}
  coupon-rate: {newsfeed: [1 working day after event, 1 working day before start], clause: '5.4'}
  coupon-rate-reset:
    decision: 5 working days before period_start
    newsfeed: [1 working day after event, 5 working days before period_start]
    source: Обычное условие решений о выпуске; сверьте со своим
    unverified: yes
  call-option-set:
    newsfeed: [1 working day after event, 1 working day before start]
    exchange: 1 day before start
    depository: 1 day before start
    clause: 5.6.2.1
  call-decision:
    decision: 14 days before call_date
    newsfeed: [1 working day after event, 14 days before call_date]
    clause: 5.6.2.1
  redemption:
    cases: [{when: {early: yes}, newsfeed: 1 working day after event, clause: 5.6.2.1}]
  put-offer: {newsfeed: 7 working days before window_start, source: 'Федеральный закон № 39-ФЗ, ст. 17.2', unverified: yes}
  buyback-offered:
    newsfeed: [1 working day after event, 7 working days before window_start]
    source: Федеральный закон № 39-ФЗ, ст. 17.2
    unverified: yes
  holders-right: {clause: 5.6.1}
  holders-right-ended: {clause: 5.6.1}
  demand-received:
    holder: 5 working days after demand
    clause: 5.6.1
    note: Требование проверяют 3 рабочих дня, об отказе сообщают еще в течение 2
  redeemed-on-demand: {clause: 5.6.1}
  agent-changed:
    cases: [{when: {role: paying}, newsfeed: 1 working day after event, clause: '5.7'}]
  copies-requested: {holder: none, source: Положение № 714-П, unverified: yes}
  report-corrected: {page: none, source: Положение № 714-П, unverified: yes}
  correction: {source: Положение № 714-П; срок идет со дня обнаружения ошибки, unverified: yes}
