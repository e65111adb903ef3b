## A lost phone

lost-title = Mein Handy ist weg
lost-summary = Sperren Sie Ihre SIM, damit niemand anderer sie nutzt.
lost-lead = Sperren Sie jetzt Ihre SIM, damit niemand anderer sie nutzt. Sie brauchen dafür keine SMS.
lost-whatever-the-credit = Wir sperren Ihre SIM, auch wenn Ihr Guthaben nicht reicht. Den Rest begleicht Ihre nächste Aufladung.
lost-bar-now = SIM jetzt sperren
lost-what-happens = Was die Sperre bewirkt
lost-no-costs = Keine Anrufe, SMS oder Daten
lost-no-costs-text = Nur Notrufe funktionieren noch.
lost-signed-out = Alle anderen Geräte werden abgemeldet
lost-signed-out-text = Die SIM bekommt keine Codes mehr. Dieses Gerät bleibt angemeldet.
lost-kept = Ihre Nummer bleibt Ihnen
lost-kept-text = Ihr Paket oder Vertrag läuft weiter, und Sie können gleich eine neue SIM bestellen.
lost-done = Wir haben Ihren Auftrag, { $number } zu sperren.
lost-barred = Ihre SIM ist gesperrt
lost-asked = Ihre SIM wird gesperrt
lost-asked-title = Das Netz hat noch nicht bestätigt
lost-asked-text = Bei uns gilt die Sperre ab sofort, und die SIM bekommt keine Codes mehr. Bis das Netz sie bestätigt, kann die SIM noch funktionieren. Wir bleiben dran, bis es so weit ist.
lost-undoes = Die Sperre nimmt auch das zurück
lost-undoes-text = Es wurde kürzlich allein mit dieser SIM als Nachweis eingerichtet und könnte daher von einem Dieb stammen.
lost-undoes-password = Das Passwort wird entfernt.
lost-undoes-email = Die E-Mail-Adresse { $address } wird entfernt.
lost-undoes-link = { $number } verliert den Zugang zu diesem Anschluss.
lost-keep-email = Das ist meine Adresse: behalten
lost-way-in = Anmelden ohne die SIM
lost-way-in-password = Mit dem Passwort dieses Anschlusses.
lost-way-in-email = Mit einem Code per E-Mail an { $address }.
lost-way-in-none = Dafür gibt es weder Passwort noch E-Mail-Adresse. Melden Sie sich bei uns: Sobald wir wissen, dass Sie es sind, bekommen Sie ein Passwort.
lost-barred-summary = Neue SIM bestellen oder Sperre aufheben.
lost-barred-lead = Wurde das Handy gestohlen, zeigen Sie das auch bei der Polizei an.
lost-check = Stammt das alles von Ihnen?
lost-check-text = Wer Ihr Handy hatte, konnte in Ihrem Namen bestellen. Die Sperre nimmt keinen Auftrag zurück; beenden Sie also, was nicht von Ihnen ist.
lost-check-orders = Letzte Aufträge
lost-withdraw = Auftrag stornieren
lost-withdrawn = Der Auftrag ist storniert, und ein etwaiges Entgelt ist erstattet.
lost-withdraw-late = Dieser Auftrag lässt sich hier nicht mehr stornieren. War er nicht von Ihnen, melden Sie sich bei uns, bevor Sie die Sperre aufheben.
lost-tell-us = Nicht von Ihnen? Melden Sie sich bei uns, bevor Sie die Sperre aufheben.
lost-next = Wieder erreichbar werden
lost-found = Handy gefunden oder neue SIM da?
lost-found-text = Heben Sie die Sperre mit Ihrem Passwort oder einem Code per E-Mail auf.
lost-ask-manager = Die Sperre kann aufheben, wer die Anschlüsse Ihres Unternehmens verwaltet.

## Handing in

hand-in-title = Einreichen
hand-in-hint = Ein JPEG, PNG oder PDF mit höchstens { $most }.
hand-in-privacy = Wir speichern die Datei verschlüsselt und löschen sie nach der Prüfung.
hand-in-action = Zur Prüfung senden
hand-in-done = Danke. Wir prüfen das und melden uns.
hand-in-open-already = Wir prüfen noch, was Sie zuvor gesendet haben. Sie müssen nichts tun.
hand-in-missing = Wählen Sie eine Datei.
hand-in-too-large = Die Datei ist größer als { $most }. Wählen Sie eine kleinere.
invalid-document = Die Datei ist kein JPEG, PNG oder PDF. Wählen Sie eine andere.

service-registration = SIM-Registrierung
service-registration-summary = Sagt uns, wem die SIM gehört.
registration-lead = In Österreich muss jede SIM auf eine Person registriert sein. Bis dahin lässt sie sich nicht aufladen.
registration-on-file = Ihre SIM ist registriert. Sie müssen nichts tun.
registration-name = Vor- und Nachname
registration-name-hint = Wie im Ausweis.
registration-born = Geburtsdatum
registration-document = Lichtbildausweis
invalid-name = Geben Sie einen Namen ein, und kürzen Sie ihn, wenn er sehr lang ist.
invalid-born = Geben Sie Ihr Geburtsdatum mit Tag, Monat und Jahr ein.

service-tie = Nachweis Ihres Bezugs zu Österreich
service-tie-summary = Damit Sie Ihr Handy in der EU wie daheim nutzen.
tie-lead = Mit einem nachgewiesenen Bezug zu Österreich nutzen Sie Ihr Handy in der EU wie daheim. Ohne ihn fallen dort Aufschläge an.
tie-register-first = Registrieren Sie zuerst Ihre SIM. Danach können Sie den Nachweis einreichen.
tie-on-file = Ihr Bezug zu Österreich ist nachgewiesen. Sie müssen nichts tun.
tie-due = Wir brauchen bis { $on } einen neuen Nachweis.
tie-kind = Was Sie mit Österreich verbindet
tie-kind-missing = Wählen Sie, was Sie mit Österreich verbindet.
tie-by-residence = Wohnsitz
tie-by-job = Arbeitsplatz
tie-by-studies = Studium
tie-by-company-seat = Firmensitz
tie-document = Dokument, das es belegt

## Payout

service-payout = Auszahlung des Guthabens
service-payout-summary = Nach der Deaktivierung des Anschlusses.
payout-lead = Bis { $months } Monate nach der Deaktivierung überweisen wir bezahltes Guthaben gegen ein Entgelt von { $fee }. Bonusguthaben wird nicht ausgezahlt.
payout-until = Bis { $on }
payout-sum = Was Sie bekommen
payout-fee = Entgelt
payout-forfeited = Bonus und Centbruchteile
payout-sent = Wir überweisen
payout-account = Ihr Bankkonto
payout-holder = Kontoinhaberin oder Kontoinhaber
payout-iban-hint = Von einem Konto im SEPA-Raum. Eine österreichische beginnt mit AT und hat 20 Stellen.
payout-check = Prüfen Sie das Konto. Eine Überweisung lässt sich nicht zurückholen.
payout-ordered = Wir überweisen { $amount } auf Ihr Konto.
invalid-iban = Das ist keine IBAN eines Kontos im SEPA-Raum. Prüfen Sie sie Zeichen für Zeichen.
invalid-account-holder = Geben Sie an, auf wen das Konto lautet, mit höchstens 70 Zeichen.

## Change to a contract

postpaid-lead = Für Unternehmen: Sie behalten Ihre Nummer und zahlen per Monatsrechnung.
postpaid-tariff = Tarif
postpaid-activation = Einmalig, von Ihrem Guthaben
postpaid-monthly = Monatlich
postpaid-yearly = Jährlich im Voraus
postpaid-option = { $months } Monate kostenlos, dann { $fee } im Monat bis zur Kündigung
postpaid-what-changes = Was sich sofort ändert
postpaid-package-ends = { $package } endet, samt allem, was davon übrig ist.
postpaid-credit = Das Aktivierungsentgelt geht von Ihrem Guthaben ab. Übriges bezahltes Guthaben wird auf Ihre Rechnungen angerechnet; Bonusguthaben verfällt.
postpaid-your-company = Ihr Unternehmen
postpaid-stays-in-company = Der Anschluss bleibt bei Ihrem Unternehmen, das auch die Rechnungen bekommt.
postpaid-company = Firmenname
postpaid-vat-id = UID-Nummer
postpaid-vat-id-hint = Falls das Unternehmen eine hat.
postpaid-bonus-forfeited = Verfallendes Bonusguthaben
postpaid-credit-carried = Guthaben für Rechnungen
postpaid-done = Ihr Anschluss hat jetzt den Tarif { $tariff }.
invalid-company = Geben Sie den Firmennamen ein, mit höchstens 120 Zeichen.
invalid-vat-id = Geben Sie eine UID-Nummer mit höchstens 20 Zeichen ein, oder keine.

## Spending limit

service-spending-limit = Kostenlimit für Daten im Ausland
service-spending-limit-summary = Stoppt Daten im Ausland, bevor es teuer wird.
spending-limit-lead = Daten im Ausland stoppen, wenn ihre Kosten im Kalendermonat das Limit erreichen. Wir warnen Sie vorher.
spending-limit-left = Übrig bis zum Stopp
spending-limit-of = von { $limit }
spending-limit-spent = Diesen Monat angefallen
spending-limit-limit = Limit
spending-limit-none = Keines in diesem Monat
spending-limit-anew = Beginnt neu am
spending-limit-next = Neues Limit
spending-limit-add-ons = Entgelte für Zusatzpakete zählen nicht dazu.
spending-limit-to-add-ons = Zu den Zusatzpaketen
spending-limit-stopped = Daten im Ausland sind gestoppt
spending-limit-stopped-text = Sie haben das Limit dieses Monats erreicht. Anrufe und SMS funktionieren weiter.
spending-limit-ask-manager = Wer die Anschlüsse Ihres Unternehmens verwaltet, kann die weitere Nutzung freigeben.
spending-limit-go-on = Daten weiter nutzen
spending-limit-go-on-lead = Die Freigabe ist kostenlos. Daten, die Sie danach im Ausland nutzen, werden wie bisher verrechnet.
spending-limit-raised = Sie können im Ausland wieder Daten nutzen.

## Unlocking a phone

unlock-lead = Damit ein Handy von uns auch SIM-Karten anderer Betreiber annimmt.
unlock-ask = Angebot anfragen
unlock-ask-text = Wir nennen Ihnen den Preis; mehr als { $most } kostet es nicht. Sie zahlen nur, wenn Sie ihn annehmen.
unlock-imei-hint = Die 15 Ziffern des Handys. Wählen Sie *#06#, um sie zu sehen.
unlock-asked = Wir haben Ihre Anfrage und schicken Ihnen ein Angebot.
unlock-requests = Ihre Anfragen
unlock-see-quote = Angebot ansehen
unlock-quote = Unser Angebot
unlock-quote-lead = Wenn Sie es annehmen, entsperren wir Ihr Handy. Wenn nicht, müssen Sie nichts tun.
unlock-no-quote = Dieses Angebot ist nicht offen. Offene Angebote stehen bei Ihren Aufträgen.
unlock-ordered = Wir entsperren Ihr Handy und melden uns.
invalid-imei = Das ist keine IMEI. Prüfen Sie die 15 Ziffern.
