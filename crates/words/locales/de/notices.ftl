## Each text stands without its title, since an SMS carries only the text.

## Credit

notice-topped-up-title = Guthaben aufgeladen
notice-topped-up = Danke! Sie haben { $amount } aufgeladen. Ihr Guthaben: { $credit }.
notice-bonus-given-title = Bonus für Sie
notice-bonus-given = Sie haben { $amount } Bonus erhalten. Ihr Guthaben: { $credit }.
notice-refunded-title = Gutschrift
notice-refunded = Wir haben Ihnen { $amount } gutgeschrieben.
notice-top-up-reversed-title = Aufladung zurückgebucht
notice-top-up-reversed = Eine Zahlung über { $amount } wurde zurückgebucht, daher haben wir die Aufladung abgezogen. Ihr Guthaben: { $credit }.
notice-low-credit-title = Guthaben wird knapp
notice-low-credit = Ihr Guthaben liegt bei { $credit }. Im Portal können Sie jederzeit aufladen.

## Packages, add-ons and options

notice-booked-title = Gebucht
notice-booked = Sie haben { $product } um { $fee } gebucht, gültig bis { $until }.
notice-switch-pending-title = Wechsel vorgemerkt
notice-switch-pending = Ihr Wechsel auf { $product } ist für { $from } vorgemerkt. Bis dahin können Sie ihn ändern oder zurücknehmen.
notice-continues-title = Alles bleibt, wie es ist
notice-continues = Sie behalten { $product }, und wir verlängern wie gewohnt.
notice-cancelled-title = Gekündigt
notice-cancelled = Sie haben { $product } gekündigt und können es noch bis { $until } nutzen.
notice-renewal-short-title = Guthaben reicht nicht für die Verlängerung
notice-renewal-short = Am { $on } verlängern wir { $product } zum Preis von { $fee }. Für alles, was bis dahin fällig ist, fehlen noch { $short }. Bitte laden Sie rechtzeitig auf.
notice-renewed-title = Verlängert
notice-renewed = Wir haben { $product } zum Preis von { $fee } verlängert, gültig bis { $until }.
notice-reserved-title = Paket wartet auf Guthaben
notice-reserved = Für { $product } fehlen { $short }, daher gelten jetzt die Basispreise. Laden Sie bis { $until } auf, dann startet das Paket sofort wieder.
notice-reactivated-title = Paket läuft wieder
notice-reactivated = Wir haben { $product } um { $fee } wieder gestartet, gültig bis { $until }.
notice-about-to-lapse-title = Reservierung endet bald
notice-about-to-lapse = Wir halten { $product } noch bis { $on } für Sie bereit. Laden Sie { $short } auf, dann startet das Paket sofort.
notice-lapsed-title = Reservierung beendet
notice-lapsed = Die Reservierung für { $product } ist abgelaufen. Es gelten die Basispreise, bis Sie wieder ein Paket buchen.
notice-ended-title = Beendet
notice-ended = Die Laufzeit von { $product } ist zu Ende. Was Sie buchen können, sehen Sie im Portal.
notice-not-renewed-title = Zusatzpaket beendet
notice-not-renewed = { $product } ist beendet, weil Ihrem Guthaben { $short } auf den Preis von { $fee } gefehlt haben. Nach dem Aufladen können Sie es wieder buchen.
notice-trial-ending-title = Gratiszeit endet bald
notice-trial-ending = Ab { $on } kostet { $product } monatlich { $fee }. Wenn Sie das nicht möchten, kündigen Sie bitte vorher im Portal.

## Allowances

notice-allowance-low-title = { $allowance }: { $percent } verbraucht
notice-allowance-low = { $allowance } ({ $product }): Sie haben { $percent } verbraucht. Noch übrig: { $left }.
notice-allowance-used-up-title = { $allowance }: aufgebraucht
notice-allowance-used-up = { $allowance } ({ $product }): alles aufgebraucht. Ohne weitere Freieinheiten gelten jetzt die Preise Ihres Tarifs.
notice-data-used-up = { $allowance } ({ $product }): alles aufgebraucht. Ohne weiteres Datenvolumen stoppen die Daten oder kosten extra. Zusatzpakete finden Sie im Portal.
notice-eu-data-used-up = { $allowance } ({ $product }): alles aufgebraucht. Solange Sie noch Inlandsvolumen haben, surfen Sie in der EU mit Aufschlag weiter. Preis und Zusatzpakete finden Sie im Portal.
notice-unusual-use-title = Ungewöhnlich hohe Nutzung
notice-unusual-use = Sie haben mit { $product } in dieser Periode mehr als { $threshold } genutzt. Das liegt über der üblichen privaten Nutzung, daher sehen wir es uns an. Gesperrt ist nichts.

## Abroad

notice-welcome-title = Gute Reise: { $country }
notice-welcome = { $country }: Willkommen! { $talk } { $data } Notruf: 112, kostenlos.
notice-welcome-like-home = Anrufe und SMS nach Österreich und in der EU-Zone kosten wie zu Hause, angerufen werden ist gratis.
notice-welcome-surcharged = Anrufe und SMS kosten wie zu Hause, plus Aufschlag: { $call_out }/min abgehend, { $call_in }/min ankommend, { $sms } je SMS.
notice-welcome-priced = Anrufe kosten { $call_out }/min abgehend und { $call_in }/min ankommend, eine SMS { $sms }.
notice-welcome-data-like-home = Daten nutzen Sie wie zu Hause, im Rahmen Ihres EU-Volumens.
notice-welcome-data-surcharged = Daten: wie zu Hause plus { $price } je GB.
notice-welcome-data-priced = Daten: { $price } je { $block }.
notice-welcome-data-add-on = Daten gibt es hier nur mit Zusatzpaket.
notice-welcome-net = { $prices } Preise exkl. USt.
notice-spending-limit-near-title = Kostenlimit bald erreicht
notice-spending-limit-near = Daten im Ausland haben diesen Monat { $spent } gekostet. Bei { $limit } stoppen wir sie zu Ihrem Schutz.
notice-spending-limit-reached-title = Kostenlimit erreicht
notice-spending-limit-reached = Daten im Ausland haben diesen Monat { $limit } gekostet und sind jetzt gestoppt. Im Portal können Sie sie gratis wieder freigeben; dann gelten weiter die Roamingpreise.
notice-spending-limit-raised-title = Daten im Ausland laufen weiter
notice-spending-limit-raised = Sie können im Ausland wieder Daten nutzen. Bei { $limit } fragen wir noch einmal nach.
notice-spending-limit-lifted = Sie können im Ausland wieder Daten nutzen. Bis zum Monatsende gibt es kein Kostenlimit mehr.
notice-fair-use-warning-title = Mehr in der EU als zu Hause
notice-fair-use-warning = Sie haben Ihren Anschluss zuletzt mehr im EU-Ausland als in Österreich genutzt. Bleibt das bis { $until } so, gilt danach in der EU ein Aufschlag. Nutzung in Österreich verhindert das.
notice-fair-use-surcharged-title = Aufschlag in der EU
notice-fair-use-surcharged = Nach den Fair-Use-Regeln gilt für Sie in der EU jetzt ein Aufschlag, vorerst bis { $until }. Die Preise finden Sie im Portal.
notice-fair-use-cleared-title = Fair Use: alles in Ordnung
notice-fair-use-cleared = Ihre Nutzung passt wieder zu den Fair-Use-Regeln. Sie zahlen in der EU keinen Fair-Use-Aufschlag.
notice-tie-requested-title = Bitte Bezug zu Österreich nachweisen
notice-tie-requested = Bitte weisen Sie bis { $by } im Portal Wohnsitz, Arbeit, Studium oder Firmensitz in Österreich nach. Sonst gilt danach in der EU ein Aufschlag.
notice-tie-proven-title = Nachweis angenommen
notice-tie-proven = Danke! Ihr Bezug zu Österreich ist bestätigt.
notice-tie-lapsed-title = Nachweis fehlt
notice-tie-lapsed = Uns fehlt der Nachweis Ihres Bezugs zu Österreich. In der EU gilt daher ein Aufschlag, und Wertkarten brauchen dort für Daten ein Zusatzpaket. Sie können ihn im Portal nachreichen.

## The line

notice-registered-title = SIM-Karte registriert
notice-registered = Danke! Ihre SIM-Karte ist registriert.
notice-service-ordered-title = Auftrag erhalten
notice-service-ordered = Wir haben Ihren Auftrag „{ $service }“ erhalten. Entgelt: { $fee }. Waren Sie das nicht? Dann melden Sie sich bitte gleich bei uns.
notice-service-ordered-free = Wir haben Ihren Auftrag „{ $service }“ erhalten. Er kostet nichts. Waren Sie das nicht? Dann melden Sie sich bitte gleich bei uns.
notice-service-charged = Wir haben „{ $service }“ gebucht. Entgelt: { $fee }. Bei Fragen melden Sie sich bitte bei uns.
notice-service-lifted-title = Auftrag erhalten
notice-service-lifted = Wir haben Ihren Auftrag, „{ $service }“ aufzuheben, und melden uns, sobald das erledigt ist. Er kostet nichts.
notice-loan-phone-returned-title = Leihgerät zurück
notice-loan-phone-returned = Danke! Das Leihgerät ist zurück, und Sie bekommen Ihre Kaution wieder.
notice-inactivity-fee-title = Entgelt bei Nichtnutzung
notice-inactivity-fee = Sie haben länger nicht telefoniert oder gesurft, daher haben wir { $fee } abgebucht. Ein Anruf genügt, damit das nächsten Monat entfällt.
notice-deactivated-title = Anschluss deaktiviert
notice-deactivated = Ihr Anschluss ist deaktiviert. Ihre Nachweise finden Sie weiter im Portal.
notice-deactivated-payout = Ihr Anschluss ist deaktiviert. Bis { $until } können Sie im Portal die Auszahlung Ihres Guthabens beantragen; das Entgelt dafür sehen Sie dort.
notice-payout-deadline-title = Guthaben verfällt bald
notice-payout-deadline = Nur noch bis { $until } können Sie im Portal die Auszahlung Ihres Guthabens beantragen. Danach verfällt es.
notice-paid-out-title = Auszahlung unterwegs
notice-paid-out = Wir überweisen { $amount } auf Ihr Konto.
notice-forfeited-title = Guthaben verfallen
notice-forfeited = Ihr restliches Guthaben von { $amount } ist verfallen.

## Invoices

notice-invoice-issued-title = Rechnung für { $month }
notice-invoice-issued = Ihre Rechnung für { $month } liegt im Portal. Zu zahlen: { $payable } inkl. USt.
notice-invoice-settled = Ihre Rechnung für { $month } liegt im Portal. Sie müssen nichts zahlen.
notice-fee-changes-title = Ihr Grundentgelt ändert sich
notice-fee-changes = Ab { $month } beträgt Ihr Grundentgelt { $new_fee } statt { $old_fee } (exkl. USt.). Grund: Der Verbraucherpreisindex hat sich von { $old_index } auf { $new_index } geändert.
