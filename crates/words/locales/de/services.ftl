services-lead = Sie sehen immer den Preis, bevor Sie bestellen.

puk-title = PUK abfragen
puk-lead = Nach drei falschen PINs entsperren Sie Ihre SIM-Karte mit dem PUK.
puk-free-way = Der PUK steht auf der Karte, aus der Sie Ihre SIM herausgebrochen haben.
puk-show = PUK anzeigen
puk-unknown = Zu dieser SIM-Karte ist kein PUK hinterlegt. Eine neue SIM kommt mit ihrem eigenen; sonst wenden Sie sich bitte an uns. Es wurde nichts verrechnet.
puk-ordered = Hier ist Ihr PUK.
puk-yours = Ihr PUK
puk-how = So entsperren Sie die SIM-Karte
puk-how-text = Geben Sie den PUK am Handy ein und wählen Sie dann eine neue PIN. Tippen Sie genau: Nach zehn falschen Eingaben ist die SIM-Karte für immer gesperrt.

forwarding-title = Rufumleitung
forwarding-state = { $count } aktiv
forwarding-handset = Selbst am Handy
forwarding-handset-text = Wählen Sie den Code mit der Zielnummer wie einen Anruf.
forwarding-number = Nummer
forwarding-by-us = Wir richten es ein
forwarding-when = Wann umleiten
forwarding-when-always = Immer
forwarding-when-busy = Wenn besetzt
forwarding-when-no-reply = Wenn ich nicht abhebe
forwarding-when-unreachable = Wenn nicht erreichbar
forwarding-to = Zielnummer
forwarding-to-hint = Eine Handy- oder Festnetznummer; im Ausland mit Ländervorwahl.
forwarding-to-invalid = Geben Sie eine vollständige Handy- oder Festnetznummer ein, zum Beispiel 0676 1234567.
forwarding-to-self = Das ist Ihre eigene Nummer. Geben Sie eine andere ein.
forwarding-set-already = Diese Umleitung ist schon beauftragt oder eingerichtet. Sie müssen nichts tun.
forwarding-when-missing = Wählen Sie, wann umgeleitet werden soll.
forwarding-order = Rufumleitung einrichten
forwarding-dial = Wählen Sie auf Ihrem Handy:
forwarding-ordered = Wir haben Ihren Auftrag, Anrufe zu { $to } umzuleiten, und melden uns, sobald das eingerichtet ist.
forwarding-running = Ihre Umleitungen
forwarding-lift = Beenden
forwarding-lift-title = Rufumleitung beenden
forwarding-lifted = Wir haben Ihren Auftrag, die Rufumleitung zu beenden, und melden uns, sobald sie beendet ist.
forwarding-lift-code = Oder am Handy

## The list

services-lead-net = Sie sehen immer den Preis, bevor Sie bestellen. Die Preise verstehen sich ohne USt.
services-lead-deactivated = Dieser Anschluss ist deaktiviert. Für ihn lässt sich nichts mehr bestellen.
services-for-employees = Kostenpflichtige Services kann nur bestellen, wer die Anschlüsse Ihres Unternehmens verwaltet. Ein verlorenes Handy können Sie immer selbst sperren.
services-managers-only = Das kann nur, wer die Anschlüsse Ihres Unternehmens verwaltet. Bitte fragen Sie dort nach.
services-not-offered = Das lässt sich für diesen Anschluss nicht bestellen. Wählen Sie ein Service aus der Liste.
services-jump = Arten von Services
services-group-sim = SIM und Handy
services-group-calls = Anrufe
services-group-bars = Sperren und Limits
services-group-paper = Auf Papier
services-group-contract = Ihr Anschluss
services-free = Kostenlos
services-set = Aktiv
services-asked = Beauftragt
services-lent = Ausgeliehen
services-on-file = Liegt vor
services-missing = Fehlt
services-limit-reached = Erreicht
services-at-most = höchstens
services-deposit = Kaution
services-with-deposit = { $price } Kaution
services-free-again = Erneutes Ansehen ist { $hours } Stunden lang kostenlos.
services-free-yearly =
    { $count ->
        [one] Einmal im Kalenderjahr kostenlos, danach { $fee } pro Auftrag.
       *[other] { $count }-mal im Kalenderjahr kostenlos, danach { $fee } pro Auftrag.
    }
services-free-period =
    { $count ->
        [one] Einmal je Abrechnungszeitraum kostenlos, danach { $fee } pro Auftrag.
       *[other] { $count }-mal je Abrechnungszeitraum kostenlos, danach { $fee } pro Auftrag.
    }
services-free-device =
    { $count ->
        [one] Einmal je Gerät kostenlos, danach { $fee } pro Auftrag.
       *[other] { $count }-mal je Gerät kostenlos, danach { $fee } pro Auftrag.
    }
services-claims = Entgelte bei Zahlungsverzug oder Vertragsverletzung
services-claims-text = Sie werden nie automatisch verrechnet und nur, wenn eine Forderung fällig ist und Sie ein Verschulden trifft. Höhere Bankspesen und Verzugszinsen können dazukommen.

## Ordering and lifting

services-by-post = Per Post
services-your-order = Ihr Auftrag
services-free-go = Jetzt öffnen
services-order-free = Kostenlos bestellen
services-lifting = Späteres Aufheben
services-deposit-returned = Kaution, retour bei Rückgabe
services-lent-text = Sie haben ein Leihgerät von uns. Die Kaution bekommen Sie zurück, sobald das Gerät wieder bei uns ist.
services-loan-asked-text = Wir haben Ihren Auftrag für ein Leihgerät und melden uns, sobald es unterwegs ist.
services-ordered = Wir haben Ihren Auftrag: { $service }.
services-ordered-with-deposit = Wir haben Ihren Auftrag: { $service }. Wir behalten { $deposit } als Kaution ein.
services-password-changed = Ihr Kundenkennwort ist geändert.
services-lift = Sperre aufheben
services-lift-lead = Das ist kostenlos. Ein neuer Auftrag kostet später wieder das Entgelt.
services-lift-lead-may-cost = Das ist kostenlos. Ein neuer Auftrag kann später etwas kosten.
services-ends = Was endet
services-lifted = Wir haben Ihren Auftrag, „{ $service }“ aufzuheben, und melden uns, sobald das erledigt ist.

## An address

postal-address = Adresse
postal-recipient = Empfängerin oder Empfänger
postal-street = Straße und Hausnummer
postal-postcode = PLZ
postal-town = Ort
postal-country = Land
postal-country-hint = Für Österreich leer lassen.
invalid-recipient = Geben Sie an, an wen die Sendung geht, mit höchstens 70 Zeichen.
invalid-street = Geben Sie Straße und Hausnummer ein, mit höchstens 70 Zeichen.
invalid-postcode = Geben Sie die Postleitzahl ein. In Österreich hat sie vier Ziffern.
invalid-town = Geben Sie den Ort ein, mit höchstens 60 Zeichen.
invalid-country = Geben Sie das Land ein, mit höchstens 60 Zeichen.

## Orders and their progress

case-list = Ihre Aufträge
case-list-all = Alle Aufträge
case-list-one = Ihr Auftrag
case-list-see = Auftrag ansehen
case-for-another-line = Dieser Auftrag gehört zu { $number }. Wechseln Sie zu diesem Anschluss oder melden Sie sich damit an, und öffnen Sie den Link noch einmal.
case-list-none = Sie haben noch nichts bestellt oder eingereicht.
case-list-note = Unsere Anmerkung:
case-list-refunded = { $price } erstattet
case-progress-open = In Arbeit
case-progress-waiting = Wartet auf Sie
case-progress-done = Erledigt
case-progress-failed = Nicht durchgeführt
case-subject-lift = Aufhebung: { $service }
case-subject-unlock = Angebot fürs Entsperren
case-subject-payout = { $amount } auf das Konto mit der Endung { $ending }
case-subject-dispute = Einspruch gegen ein Entgelt
case-subject-refund = Erstattung eines Entgelts
case-subject-returned-payment = Rückzahlung einer Zahlung
case-subject-repayment = Rückzahlung eines offenen Betrags
case-subject-unusual-use = Prüfung ungewöhnlicher Nutzung
