# yaml-language-server: $schema=../../.schemas/log.json
# Журнал событий выпуска. Записи можно вносить вручную или командой «raskrytie record».
# Журнал содержит нераскрытые сведения: на сайт событие попадает только после «raskrytie publish».

- date: {{ paid_on|day }}
  event: paid  # купон выплачен
  coupon: 1
