from datetime import date, timedelta

import holidays
from hypothesis import given
from hypothesis import strategies as st

from generator.workdays.calendar import Calendar

CALENDAR = Calendar()
DAYS = [date(2008, 1, 1) + timedelta(n) for n in range(7305)]


def test_agrees_with_the_holidays_package_but_for_its_one_known_slip():
    theirs = holidays.Russia(years=range(2008, 2028))
    differing = {day for day in DAYS if CALENDAR.is_working(day) != theirs.is_working_day(day)}
    assert differing <= {date(2014, 3, 10)}
    assert not CALENDAR.is_working(date(2014, 3, 10))


@given(st.dates(date(2008, 6, 1), date(2031, 1, 1)), st.integers(-60, 60).filter(bool))
def test_working_days_against_a_naive_count(day, steps):
    around = [day + timedelta(n if steps > 0 else -n) for n in range(1, 150)]
    assert CALENDAR.shift(day, steps) == [each for each in around if CALENDAR.is_working(each)][abs(steps) - 1]


def test_a_year_with_no_decree_has_the_statutory_holidays():
    assert not CALENDAR.is_known(date(2028, 1, 10))
    assert not CALENDAR.is_working(date(2028, 11, 6))  # 4 November is a Saturday


def test_the_issuer_can_enter_next_year(office):
    office.issue("placement: {start: 2027-12-31}\ncoupons: {count: 1, days: 60, rates: {1: 10}}")
    assert office.schedule()["coupons"][0]["provisional"]
    assert "29.02.2028*" in office.ok("schedule")
    office.write("calendar.yaml", "days_off: [29.02.2028]\nknown_through: 2028")
    coupon = office.schedule()["coupons"][0]
    assert (coupon["payment"], coupon["provisional"]) == ("2028-03-01", False)
