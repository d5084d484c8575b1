# yaml-language-server: $schema=../../.schemas/terms.json
# {{ bond.name }}: условия по данным Московской биржи на {{ today|day }}. Сверьте их с решением о выпуске.
series: {{ placeholder }}
security: {{ placeholder }}  # например: биржевые облигации процентные неконвертируемые бездокументарные
registration:
  number: {{ placeholder }}
  # date: 01.01.2020
isin: {{ bond.isin }}
nominal: {{ nominal }}
currency: {{ bond.currency|tojson }}
quantity: {{ quantity }}  # {{ "объем выпуска у биржи, деленный на номинал" if bond.volume else "биржа не называет объем выпуска: впишите количество" }}
tracked_from: {{ today }}  # все, что нужно было сделать раньше, считается сделанным
placement:
  start: {{ bond.coupons[0].start }}
coupons:
{% if days %}
  count: {{ bond.coupons|length }}
  days: {{ days }}
{% if first_days != days %}
  first_days: {{ first_days }}
{% endif %}
{% else %}
  ends:
{% for coupon in bond.coupons %}
    - {{ coupon.end }}
{% endfor %}
{% endif %}
{% for name, table in (("rates", rates), ("amounts", amounts), ("record_dates", record_dates)) if table %}
  {{ name }}:
{% for coupons, value in table.items() %}
    {{ coupons }}: {{ value }}
{% endfor %}
{% endfor %}
{% if amortization %}
amortization:
{% for coupons, part in amortization.items() %}
  {{ coupons }}: {{ part }} {{ bond.currency }}
{% endfor %}
{% endif %}
# put: {window: 5 working days, purchase: 3 working days after window_end}
