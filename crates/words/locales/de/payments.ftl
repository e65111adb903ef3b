## Paying by card or EPS

payment-title = Mit Karte oder EPS zahlen
payment-description = Guthaben-Aufladung
payment-amount = Betrag in Euro
payment-amount-hint = Jeder Betrag von { $least } bis { $most }.
payment-amount-invalid = Geben Sie einen Betrag von { $least } bis { $most } ein, mit höchstens zwei Nachkommastellen.
payment-pay = Zahlungspflichtig aufladen
payment-next = Sie zahlen auf der Seite unseres Zahlungsdienstes, ohne Aufschlag. Der ganze Betrag wird zu Guthaben.
payment-unavailable = Unser Zahlungsdienst ist gerade nicht erreichbar. Es wurde nichts abgebucht. Versuchen Sie es in ein paar Minuten noch einmal oder nehmen Sie einen Ladebon.
payment-hand-over-title = Weiter zur Zahlung
payment-hand-over = Gleich öffnet sich die Seite, auf der Sie { $amount } zahlen.
payment-hand-over-link = Zahlungsseite öffnen
payment-pending-title = Zahlung noch nicht bestätigt
payment-pending = Für Ihre Zahlung von { $amount } fehlt uns noch die Bestätigung. Wenn Sie bezahlt haben, zahlen Sie nicht noch einmal: Das Guthaben kommt von selbst, und Sie erhalten eine Nachricht.
payment-check-again = Noch einmal nachsehen
payment-not-made = Die Zahlung ist nicht zustande gekommen. Es wurde nichts abgebucht. Sie können es noch einmal versuchen.
payment-unplaced = Ihre Zahlung ist angekommen, aber dieser Anschluss kann kein Guthaben mehr annehmen. Unser Team kümmert sich darum.
payment-made-before = Diese Zahlung über { $amount } wurde am { $on } gutgeschrieben. Es wurde nichts weiter abgebucht.

## Past payments

payments-title = Zahlungen und Belege
payments-lead = Ihre Aufladungen mit Karte oder EPS.
payments-none = Sie haben noch nicht mit Karte oder EPS aufgeladen.
payments-open = Bestätigung ausständig
payments-declined = Abgelehnt
payments-paid = Bezahlt
payments-unplaced = Bezahlt, nicht gutgeschrieben
payments-returned = { $amount } zurückgebucht
payments-automatic = automatisch
payments-receipt = Beleg
receipt-file-name = Zahlungsbeleg
receipt-title = Zahlungsbeleg
receipt-for = Guthaben für
receipt-paid-to = Bezahlt an
receipt-paid-with = Bezahlt mit
receipt-amount = Betrag
receipt-returned = Davon wurden { $amount } zurückgebucht (Stand: { $on }).
receipt-note = Dieser Beleg bestätigt Ihre Zahlung. Er ist keine Rechnung im Sinne des § 11 UStG.

## Automatic top-up

auto-title = Automatisch aufladen
auto-lead = Wir laden von Ihrer Karte auf, wenn das Guthaben knapp wird, und nie über Ihre Monatsgrenze.
auto-how = Zuerst laden Sie einmal mit der Karte auf, die wir speichern sollen. Danach legen Sie fest, wann und um wie viel wir aufladen.
auto-save-card = Karte speichern
auto-save-card-lead = Laden Sie jetzt mit der Karte auf, die für automatische Aufladungen gespeichert werden soll. Sie können sie jederzeit entfernen.
auto-card = Ihre Karte
auto-card-kept = Die ganze Nummer kennt nur unser Zahlungsdienst.
auto-other-card = Andere Karte verwenden
auto-remove-card = Karte entfernen
auto-card-removed = Die Karte ist entfernt. Wir laden nicht mehr automatisch auf.
auto-rule = Ihre Regel
auto-no-rule = Ihre Karte ist gespeichert. Wir buchen erst davon ab, wenn Sie eine Regel festlegen.
auto-set-up = Regel festlegen
auto-change = Regel ändern
auto-resume = Wieder einschalten
auto-on = Ein
auto-off = Aus
auto-paused = Pausiert
auto-at-ceiling = Grenze erreicht
auto-at-ceiling-text = Eine weitere Aufladung läge über der Monatsgrenze. Die Regel greift wieder ab { $on }.
auto-low-ceiling-title = Ihre Monatsgrenze liegt unter Ihren Paketpreisen
auto-low-ceiling-text = Die Regel kann { $most } im Monat aufladen, und Ihre Verlängerungen kosten { $fees }. Erhöhen Sie die Grenze, oder laden Sie den Rest selbst auf.
auto-paused-title = Die automatische Aufladung pausiert
auto-paused-text = Ihre Karte { $card } wurde abgelehnt, oder eine Zahlung wurde zurückgebucht. Wir versuchen es erst wieder, wenn Sie eine andere Karte verwenden oder die Regel wieder einschalten.
auto-when = Wann
auto-when-question = Wann sollen wir aufladen?
auto-before-renewal = Vor der Verlängerung
auto-under = Unter { $threshold }
auto-choice-renewal = Am Tag vor der Verlängerung meines Pakets oder Zusatzpakets, wenn das Guthaben nicht reicht
auto-choice-under = Wenn mein Guthaben unter eine Schwelle fällt
auto-threshold = Schwelle in Euro
auto-amount = Betrag
auto-ceiling = Monatsgrenze
auto-ceiling-field = Monatsgrenze in Euro
auto-ceiling-hint = Mehr buchen wir in einem Kalendermonat nie automatisch ab.
auto-mandate = Sie erlauben uns, Ihre Karte { $card } nach dieser Regel zu belasten: auch sofort, und mehrmals, wenn eine Aufladung nicht reicht. Sie können das jederzeit ausschalten.
auto-switch-on = Zahlungspflichtig einschalten
auto-switched-on = Die automatische Aufladung ist eingeschaltet.
auto-switch-off = Ausschalten
auto-switched-off = Die automatische Aufladung ist ausgeschaltet.

## The demo’s payment page

test-pay-title = Test-Zahlungsseite
test-pay-no-money = Hier fließt kein echtes Geld
test-pay-text = Diese Seite gibt es nur in der Demo. Im echten Betrieb zahlen Sie an dieser Stelle bei Stripe.
test-pay-card = Mit Testkarte zahlen
test-pay-eps = Mit Test-EPS zahlen
test-pay-failing-card = Mit einer Karte zahlen, die später abgelehnt wird
