"""What can really have happened, but is more often a slip (warnings)."""

from collections.abc import Iterator

from generator.bonds.bond import NOTHING, Bond, coupons_of
from generator.bonds.puts import put_in, put_numbers, put_terms, puts
from generator.bonds.settlements import settlement
from generator.inputs.rates import fraction_doubt
from generator.inputs.yaml_tree import Document
from generator.problems import Problem, warning
from generator.russian.figures import day, money, whole

_EARLIEST_USUAL_PAYMENT = 10  # days before the date: earlier than that, the coupon's number is in doubt


def _placement(bond: Bond, terms_file: Document) -> Iterator[Problem]:
    registered, scheduled = bond.terms.registration.date, bond.logged("placement-scheduled")
    place = scheduled[-1].place if scheduled else terms_file.at("placement", "start")
    if not registered:
        yield warning(terms_file.at("registration"), "missing-field", "не указана дата регистрации выпуска (date)")
    if bond.start and bond.terms.tracks(bond.start):
        if not bond.calendar.is_working(bond.start):
            yield warning(place, "start-on-day-off", f"размещение начинается в нерабочий день {day(bond.start)}")
        if registered and bond.start < registered:
            yield warning(place, "start-before-registration", f"выпуск зарегистрирован только {day(registered)}")
        end = bond.placement_end
        if end and end < bond.today and not bond.logged("placement-completed") and not bond.annulment:
            message = f"размещение должно было закончиться {day(end)}, но записи placement-completed нет"
            yield warning(terms_file.at("placement", "ends"), "placement-unconfirmed", message)
    for entry in bond.logged("placement-completed"):
        ends = bond.terms.placement.ends
        if not bond.start:
            yield warning(entry.place, "step-not-logged", "размещение завершено, а дата его начала нигде не указана")
        elif ends and entry.date > (last := ends.counted_from(bond.start, bond.calendar).day):
            yield warning(entry.place, "placement-too-long", f"по условиям размещение заканчивается {day(last)}")


def _rates(bond: Bond, terms_file: Document) -> Iterator[Problem]:
    for entry in bond.decisions:
        first = coupons_of(entry).first
        if bond.start and entry.date > bond.ends[first - 1]:
            message = f"ставка установлена после начала купонного периода {first}, {day(bond.ends[first - 1])}"
            yield warning(entry.place, "rate-set-late", message)
        if bond.first_unset and bond.first_unset < first:
            yield warning(entry.place, "rate-skipped", f"у купона {bond.first_unset} ставки еще нет")
    for span, rate in bond.terms.coupons.rates.items():
        typed = terms_file.root["coupons"]["rates"][span.typed]
        yield from fraction_doubt(rate, typed, terms_file.at("coupons", "rates", span.typed))
    for period in bond.periods:
        is_tracked = bond.terms.tracks(period.payment)
        if period.formula and period.fixing and period.fixing <= bond.today and period.amount is None and is_tracked:
            message = f"для купона {period.number} не хватает значений индекса {period.formula.index}"
            hint = f"Дополните файл в папке indexes по {day(period.fixing)} включительно"
            yield warning(terms_file.at("coupons"), "index-missing", message, hint)
            return


def _stated_figures(bond: Bond, terms_file: Document) -> Iterator[Problem]:
    for period in bond.periods:
        if not bond.terms.tracks(period.payment):
            continue
        if period.amount is not None and period.computed_amount not in (None, period.amount):
            computed = money(period.computed_amount or NOTHING)
            message = f"купон {period.number}: указано {money(period.amount)}, а по ставке выходит {computed}"
            place = terms_file.at("coupons", "amounts", str(period.number))
            yield warning(place, "stated-amount-differs", message, "Взята указанная сумма")
        if period.record != period.computed_record:
            message = f"купон {period.number}: указано {day(period.record)}, а выходит {day(period.computed_record)}"
            place = terms_file.at("coupons", "record_dates", str(period.number))
            yield warning(place, "stated-record-date-differs", message, "Взята указанная дата")


def _payments(bond: Bond, terms_file: Document) -> Iterator[Problem]:
    silent = []
    for period in bond.periods:
        owed, number = settlement(bond, period.number), period.number
        if not (owed.transfers or owed.missed or owed.is_assumed):
            if period.payment < bond.today and owed.bonds and not bond.annulment:
                silent.append(period)
            continue
        if owed.missed and not owed.is_missed:
            yield warning(owed.missed[0].place, "missed-but-paid", f"купон {number} выплачен в срок: запись не учтена")
        if owed.missed and not owed.paid_on and not bond.terms.tracks(period.payment):
            message = f"купон {number} по журналу не выплачен, а его сроки раньше tracked_from считаются соблюденными"
            yield warning(owed.missed[0].place, "arrears-untracked", message, "Запишите выплату или сдвиньте эту дату")
        if owed.missed and (period.end - owed.missed[0].date).days > _EARLIEST_USUAL_PAYMENT:
            message = f"невыплата купона {number} записана задолго до его срока {day(period.payment)}"
            yield warning(owed.missed[0].place, "missed-early", message, "Проверьте номер купона")
        if not owed.transfers:
            continue
        first, last = owed.transfers[0], owed.transfers[-1]
        place = last.entries[-1].place
        if owed.is_missed and not owed.missed and period.payment <= bond.today:
            sent, due = money(last.so_far or NOTHING), money(owed.due or NOTHING)
            fault = "позже срока" if owed.paid_on else f"не целиком ({sent} из {due})"
            hint = "Для сообщения о неисполнении нужна причина: запишите событие payment-missed"
            yield warning(
                place, "reason-wanted", f"купон {number} выплачен {fault}, срок — {day(period.payment)}", hint
            )
        if (period.end - first.day).days > _EARLIEST_USUAL_PAYMENT:
            message = f"купон {number} выплачен задолго до срока {day(period.payment)}"
            yield warning(first.entries[0].place, "paid-early", message, "Проверьте номер купона")
        if owed.due is None:
            yield warning(
                place,
                "amount-unknown",
                f"купон {number} выплачен, но его размер неизвестен, и полноту выплаты не проверить",
            )
        elif last.so_far is not None and last.so_far > owed.due:
            yield warning(place, "overpaid", f"переведено {money(last.so_far)}, а причиталось {money(owed.due)}")
        if owed.bonds != bond.earning(period):
            message = f"выплата по {whole(owed.bonds)} шт., а по журналу в обращении {whole(bond.earning(period))} шт."
            yield warning(place, "bonds-differ", message, "Взято число из этой записи")
    for period in silent:
        hint = "Запишите событие paid или payment-missed; давние выплаты закрывает tracked_from"
        message = f"нет записи о выплате купона {period.number}, срок которой был {day(period.payment)}"
        yield warning(terms_file.at("coupons"), "payment-unconfirmed", message, hint)


def _puts(bond: Bond, terms_file: Document) -> Iterator[Problem]:
    tracked = [put for put in puts(bond) if bond.terms.tracks(put.purchase)]
    if tracked and not (bond.terms.put and bond.terms.put.window and bond.terms.put.purchase):
        usual = put_terms(bond)
        message = f"в периоде {tracked[0].coupon} возникает оферта, а ее условия (put) не указаны"
        hint = f"Принято: заявления — последние {usual.window} периода, приобретение — {usual.purchase}"
        yield warning(terms_file.at("put"), "put-terms-assumed", message, hint)
    for put in tracked:
        if put.purchase < bond.today and not bond.logged_for("put-settled", put.coupon) and not bond.annulment:
            message = f"нет записи об итогах оферты {day(put.purchase)} (купон {put.coupon})"
            hint = "Запишите событие put-settled, даже если заявок не было"
            yield warning(terms_file.at("put"), "put-unconfirmed", message, hint)
    for entry in bond.logged("put-settled"):
        if entry["coupon"] not in put_numbers(bond):
            yield warning(entry.place, "put-unexpected", f"из ставок не следует оферты в периоде {entry['coupon']}")
        elif entry.date != (purchase := put_in(bond, entry["coupon"]).purchase):
            yield warning(entry.place, "put-date-differs", f"по условиям дата приобретения — {day(purchase)}")


def _call(bond: Bond, terms_file: Document) -> Iterator[Problem]:
    if bond.call and bond.call.day == bond.maturity:
        message = f"досрочное погашение назначено на {day(bond.call.day)}, а это и есть дата погашения выпуска"
        yield warning(bond.call.entry.place, "call-at-maturity", message, "Проверьте номер купона или дату")


def doubts(bond: Bond, terms_file: Document) -> Iterator[Problem]:
    for check in (_placement, _rates, _stated_figures, _payments, _puts, _call):
        yield from check(bond, terms_file)
