"use strict";
// Whole numbers throughout: binary fractions would lose the half-kopeck ties.
(() => {
  const DAY = 86400000, RATE_DIGITS = 10;
  const form = document.getElementById("calculator");
  const { down, periods } = JSON.parse(form.dataset.bond);

  function scaled(text, digits) {
    const [units, decimals = ""] = text.split(".");
    return BigInt(units + decimals.padEnd(digits, "0"));
  }

  const divided = (top, bottom, roundDown) => roundDown ? top / bottom : (2n * top + bottom) / (2n * bottom);

  // In kopecks; null while the rate is unknown, undefined outside the bond's life.
  function accrued(day) {
    for (const [at, [start, days, nominal, runs, stated, wholeDays]] of periods.entries()) {
      const elapsed = (Date.parse(day) - Date.parse(start)) / DAY;
      if (elapsed === 0 || (elapsed === days && at === periods.length - 1)) return 0n;
      if (!(elapsed > 0 && elapsed < days)) continue;
      if (stated !== null) return divided(scaled(stated, 2) * BigInt(elapsed), BigInt(wholeDays), false);
      let left = elapsed, rateDays = 0n;
      for (const [length, rate] of runs) {
        rateDays += scaled(rate, RATE_DIGITS) * BigInt(Math.min(length, left));
        left -= Math.min(length, left);
      }
      return left ? null : divided(scaled(nominal, 2) * rateDays, 36500n * 10n ** BigInt(RATE_DIGITS), down);
    }
  }

  function money(kopecks) {
    const units = String(kopecks / 100n).replace(/\B(?=(\d{3})+$)/g, "\u00a0");
    return `${units},${String(kopecks % 100n).padStart(2, "0")}\u00a0${form.dataset.sign}`;
  }

  function answer() {
    const bonds = form.bonds.value.replace(/\s/g, ""), each = accrued(form.day.value);
    if (each === undefined) return "Укажите дату в пределах срока обращения.";
    if (each === null) return "Ставка на эту дату еще не определена.";
    if (!/^\d{1,13}$/.test(bonds)) return "Укажите целое число облигаций.";
    return `${money(each)} на облигацию${BigInt(bonds) === 1n ? "" : `, всего ${money(each * BigInt(bonds))}`}`;
  }

  const show = () => { form.result.value = answer(); };
  form.addEventListener("input", show);
  form.addEventListener("submit", event => event.preventDefault());
  form.hidden = false;
  show();
})();
