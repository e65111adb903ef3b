## Signing in, and the desk's sections

staff-desk = Service-Desk
staff-sign-in-lead = Nur für das Personal. Jede Einsicht und jede Änderung wird protokolliert.
staff-name = Name
staff-name-missing = Geben Sie den Namen Ihres Kontos ein.
staff-code-hint = Die sechs Ziffern aus Ihrer Authenticator-App.
staff-code-missing = Geben Sie den Code aus Ihrer Authenticator-App ein.
staff-sign-in-wrong = Name, Passwort und Code passen nicht zusammen. Ein Code gilt nur einmal; warten Sie auf den nächsten.
staff-to-portal = Zur Anmeldung für Kundinnen und Kunden
staff-nav-lines = Suche
staff-nav-payouts = Bank
staff-nav-index = Index
demo-staff = Das Personal-Konto der Demo
demo-staff-detail = Die andere Seite: Fälle, Erstattungen, Auszahlungen
demo-staff-code = Aktueller Code
demo-staff-enter = Mit einem Klick anmelden

## In every form

staff-continue = Weiter
staff-confirm = Bestätigen
staff-decision = Entscheidung
staff-line = Anschluss
staff-since = Seit
staff-sum = Betrag
staff-amount = Betrag in Euro
staff-amount-net = Ohne Umsatzsteuer.
staff-figure-invalid = Geben Sie eine Zahl ohne Vorzeichen und Tausenderpunkt ein, etwa 12,50.
staff-customer-gets = Gutschrift
staff-customer-pays = Belastung
staff-settled-already = Das ist schon erledigt. Es wurde nichts weiter geändert.
staff-credit-short = Dafür fehlen dem Anschluss { $short } Guthaben. Es muss zuerst aufgeladen werden.
staff-refused-deactivated = Der Anschluss ist deaktiviert; das ist nicht mehr möglich.
staff-refused-state = Das passt nicht zum jetzigen Stand des Anschlusses. Prüfen Sie seine Seite.

## The queue

staff-queue = Aufgaben
staff-queue-lead = { $count ->
    [0] Es ist nichts offen.
    [one] Eine Aufgabe ist offen.
   *[other] { $count } Aufgaben sind offen.
}
staff-queue-more = { $shown } werden gezeigt. Die übrigen rücken nach, sobald diese erledigt sind.
staff-no-cases = Kein Fall ist offen.
staff-group-orders = Aufträge
staff-group-lost-phones = Zu sperrende verlorene Handys
staff-lost-phones-alert = Verlorene Handys, die das Netz noch nicht gesperrt hat: { $count }. Sie können noch funktionieren; bitte zuerst erledigen.
staff-group-disputes = Einsprüche
staff-group-documents = Registrierungen und Nachweise
staff-group-unusual-use = Ungewöhnliche Nutzung
staff-group-payouts = Zu überweisen
staff-group-held = Zurückgehaltene Nutzung
staff-group-failed = Nicht zugestellt
staff-group-payments = Fehler beim Zahlungsdienst

## Finding a line

staff-search = Anschluss suchen
staff-search-label = Rufnummer, Name, E-Mail oder Firma
staff-search-hint = Ein Teil davon genügt.
staff-search-action = Suchen
staff-search-found = Gefunden
staff-search-none = Kein Anschluss passt. Versuchen Sie einen kürzeren Teil.
staff-search-more = Es passen mehr Anschlüsse, als hier stehen. Suchen Sie genauer.
invalid-search = Geben Sie einen Suchbegriff mit höchstens 100 Zeichen ein.

## A line

staff-active = Aktiv
staff-barred = Gesperrt
staff-bar-asked = Sperre noch nicht bestätigt
staff-unregistered = Nicht registriert
staff-deactivated = Deaktiviert
staff-activated = Aktiviert
staff-payout-until = Auszahlung möglich bis
staff-email = E-Mail
staff-running-costs = Nächste Rechnung bisher, netto
staff-bonus-part = Davon Bonus
staff-reserved-part = Für laufende Nutzung reserviert
staff-package = Paket
staff-package-active = { $product }, Verlängerung am { $until }
staff-package-ending = { $product }, endet am { $until }
staff-package-reserved = { $product }, reserviert bis { $until }
staff-package-next = Wechselt zu
staff-package-starts = Damit startet das Paket
staff-left-of = { $left } von { $total } übrig
staff-set = Sperren und Einstellungen
staff-tie = Bezug zu Österreich
staff-tie-due = Nachweis fällig bis { $due }
staff-fair-use = Fair Use
staff-fair-use-warned = Gewarnt
staff-fair-use-surcharged = Aufschlag gilt
staff-cases = Fälle
staff-charges = Letzte Buchungen
staff-charges-note = So wie im Kundenportal, ohne kostenlose und inkludierte Nutzung.
staff-charges-none = Zuletzt wurde nichts verrechnet oder gutgeschrieben.
staff-charges-too-many = Es sind zu viele für diese Seite. Verwenden Sie „takt statement“ für einige Tage.
staff-hotline = Wer ruft an?
staff-hotline-label = Kundenkennwort
staff-hotline-check = Prüfen
staff-hotline-missing = Geben Sie das genannte Kundenkennwort ein.
staff-hotline-right = Das Kundenkennwort stimmt.
staff-hotline-wrong = Das Kundenkennwort ist falsch. Geben Sie keine Auskunft zu diesem Anschluss.
staff-hotline-unset = Dieser Anschluss hat kein Kundenkennwort. Stellen Sie anders fest, wer anruft.
staff-invoice-book = Zahlung buchen
staff-invoice-title = Zahlung buchen
staff-invoice-lead = Bestätigen Sie erst, wenn der ganze Betrag eingelangt ist. Das lässt sich nicht zurücknehmen.
staff-invoice-received = Eingelangt
staff-invoice-booked = Die Rechnung ist als bezahlt gebucht.

## Changing a line

staff-acts = Aktionen
staff-act-bonus = Bonus geben
staff-act-bonus-lead = Bonusguthaben wird wie jedes andere verbraucht, aber nie ausgezahlt.
staff-act-bonus-done = Der Bonus ist gutgeschrieben.
staff-act-refund = Anderen Betrag erstatten
staff-act-refund-lead = Nur für Beträge, die kein einzelnes Entgelt sind. Ein Entgelt öffnen Sie unter „Letzte Buchungen“; dort lässt es sich nur einmal erstatten. Der Betrag wird zu bezahltem Guthaben oder senkt die nächste Rechnung.
staff-act-refund-done = Der Betrag ist erstattet.
staff-refund-charge = Dieses Entgelt erstatten
staff-refund-lead = Es wird so erstattet, wie es bezahlt wurde, und nur einmal. Ein Auftrag bleibt bestehen, und der Anschluss wird benachrichtigt.
staff-refund-disputed = Über den Einspruch entscheiden
staff-refund-by-dispute = Gegen dieses Entgelt liegt ein Einspruch vor. Erkennen Sie ihn an, um es zu erstatten.
staff-refund-refunded = Erstattet
staff-refund-already = Dieses Entgelt ist schon erstattet. Es wurde nichts weiter geändert.
staff-refund-earlier = Zuletzt erstattet
staff-act-fee = Entgelt verrechnen
staff-act-fee-lead = Nur bei fälliger Forderung und Verschulden. Es wird auch ohne Guthaben verrechnet.
staff-act-fee-done = Das Entgelt ist verrechnet.
staff-act-bar = Sperre setzen
staff-act-bar-lead = Auf Kundenwunsch und zum üblichen Entgelt. Eine Sperre bei Verlust oder Diebstahl meldet auch alle Geräte ab. Sie nimmt keinen Auftrag zurück; gehen Sie daher Umleitungen und letzte Aufträge gemeinsam durch.
staff-act-bar-done = Die Sperre ist beauftragt. Ihr Fall bleibt offen, bis sie bestätigt ist.
staff-act-lift = Sperre oder Einstellung aufheben
staff-act-lift-lead = Das ist kostenlos. Stellen Sie zuerst fest, wer darum bittet. Bei einem Leihgerät geht die Kaution zurück.
staff-act-lift-done = Die Aufhebung ist gebucht. Was das Netz dazu tun muss, bleibt als Fall offen.
staff-act-request-tie = Nachweis des Bezugs verlangen
staff-act-request-tie-lead = Die Frist wird mitgeteilt. Ohne Nachweis gelten danach Aufschläge in der EU.
staff-act-request-tie-done = Der Nachweis ist angefordert.
staff-act-surcharge = Fair-Use-Aufschlag setzen
staff-act-surcharge-lead = Für eine SIM, die lange ruhte und vor allem im Ausland genutzt wird, oder für mehrere, die abwechselnd genutzt werden. Er gilt sofort.
staff-act-surcharge-done = Der Aufschlag gilt ab jetzt.
staff-act-extend-contract = Vertrag verlängern
staff-act-extend-contract-lead = Das zählt wie ein Abschluss: Der Preisindex ändert das Monatsentgelt in diesem Kalenderjahr nicht mehr.
staff-act-extend-contract-done = Der Vertrag ist verlängert.
staff-act-deactivate = Anschluss deaktivieren
staff-act-deactivate-lead = Alle Produkte enden sofort, und wir teilen mit, wie restliches Guthaben ausgezahlt wird. Das lässt sich nicht zurücknehmen.
staff-act-deactivate-done = Der Anschluss ist deaktiviert.
staff-service-missing = Wählen Sie eine Leistung aus der Liste.
staff-bank-charges = Bankspesen in Euro (optional)
staff-bank-charges-hint = Bei einer Rücklastschrift. Sind sie höher als das Entgelt, treten sie an seine Stelle.
staff-bank-charges-refused = Bankspesen gibt es nur bei einer Rücklastschrift.
staff-interest = Verzugszinsen in Euro (optional)
staff-reason = Grund (optional)
staff-reason-hint = Er bleibt dauerhaft im Protokoll; nennen Sie daher keine Person.
invalid-reason = Kürzen Sie den Grund auf 200 Zeichen reinen Text.

## A case

staff-case-number = Fall { $number }
staff-case-tie = Nachweis des Bezugs zu Österreich
staff-case-payout = Auszahlung des Guthabens
staff-case-closed = Der Fall ist abgeschlossen.
staff-case-bar-stays = Die Sperre gilt in Takt weiter, und ihr Fall bleibt offen, bis das Netz sie bestätigt oder sie aufgehoben wird.
staff-status-open = Offen
staff-status-waiting = Angeboten
staff-status-done = Erledigt
staff-status-failed = Abgelehnt
staff-closed = Abgeschlossen
staff-fee = Verrechnetes Entgelt
staff-case-suspect = Dieser Anschluss ist wegen Verlust oder Diebstahl gesperrt. Vergewissern Sie sich, dass der Auftrag von der berechtigten Person stammt.
staff-device = Gerät
staff-reference = Angaben
staff-imei = IMEI
staff-account-holder = Konto lautet auf
staff-iban = IBAN
staff-born = Geburtsdatum
staff-payment = Zahlung
staff-threshold = Überschrittene Schwelle
staff-note = Anmerkung für das Kundenportal (optional)
staff-note-given = Anmerkung im Kundenportal
invalid-note = Kürzen Sie die Anmerkung auf 1.000 Zeichen reinen Text.
staff-document = Das eingereichte Dokument
staff-document-note = Es wird gelöscht, sobald der Fall abgeschlossen ist. Löschen Sie auch Ihre Kopie.
staff-document-download = Herunterladen
staff-quote = Angebot
staff-quote-hint = Mit Umsatzsteuer. Verrechnet wird erst, wenn das Angebot angenommen ist.
staff-quote-send = Angebot senden
staff-quote-sent = Das Angebot über { $price } ist gesendet.
staff-to-payouts = Zur Bankdatei
staff-verdict-order-done = Durchgeführt
staff-verdict-order-done-lead = Wir teilen mit, dass der Auftrag erledigt ist.
staff-verdict-order-failed = Nicht durchführbar
staff-verdict-order-failed-lead = Der Auftrag wird zurückgenommen und ein Entgelt erstattet. Wir teilen das mit.
staff-verdict-bar-done = Durchgeführt
staff-verdict-bar-done-lead = Wir teilen mit, dass das Netz die SIM gesperrt hat.
staff-verdict-bar-failed = Nicht durchführbar
staff-verdict-bar-failed-lead = Die Sperre gilt in Takt weiter und geht erneut ans Netz. Nur wenn sie aufgehoben oder der Anschluss deaktiviert ist, wird ihr Fall geschlossen und das Entgelt erstattet.
staff-verdict-unlock-failed = Anfrage ablehnen
staff-verdict-unlock-failed-lead = Wir teilen das mit und verrechnen nichts.
staff-verdict-dispute-done = Anerkennen und erstatten
staff-verdict-dispute-done-lead = Das ganze Entgelt geht so zurück, wie es bezahlt wurde. Wir teilen das mit.
staff-verdict-dispute-failed = Ablehnen
staff-verdict-dispute-failed-lead = Das Entgelt bleibt bestehen. Wir teilen das mit.
staff-verdict-document-done = Annehmen
staff-verdict-document-done-lead = Das gilt sofort, und das Dokument wird gelöscht. Wir teilen das mit.
staff-verdict-document-failed = Ablehnen
staff-verdict-document-failed-lead = Das Dokument wird gelöscht; ein anderes kann eingereicht werden.
staff-verdict-payment-done = Von Hand überwiesen
staff-verdict-payment-done-lead = Bestätigen Sie nur, wenn Sie das Geld selbst überwiesen haben. Es kommt in keine Bankdatei.
staff-verdict-repayment-done = Von Hand überwiesen
staff-verdict-repayment-done-lead = Bestätigen Sie nur, wenn Sie das Geld selbst überwiesen oder mit einer offenen Rechnung verrechnet haben. Es wird dann ohne Entgelt als zurückgezahlt gebucht.
staff-payout-in-file = Diese Auszahlung steht in der Bankdatei { $number }. Überweisen Sie sie nicht auch von Hand; falls doch geschehen, rufen Sie diese Überweisung zurück.
staff-credit-note = Rechnung
staff-verdict-unusual-use-done = Geprüft
staff-verdict-unusual-use-done-lead = Das schließt nur den Fall. Sperren oder deaktivieren können Sie auf der Seite des Anschlusses.

## A held record

staff-held = Zurückgehaltene Nutzung
staff-held-use = Nutzung
staff-held-to = An
staff-held-from = Von
staff-held-start = Beginn
staff-held-place = Land oder Netz
staff-held-source = Quelle und Kennung
staff-held-price = Preis des Anbieters in Euro
staff-held-price-given = Preis des Anbieters
staff-held-charge = Der Kunde zahlt
staff-held-price-gross = Für die ganze Nutzung, mit Umsatzsteuer.
staff-held-price-net = Für die ganze Nutzung, ohne Umsatzsteuer.
staff-held-price-refused = Diesen Preis kann die Nutzung nicht haben. Prüfen Sie ihn.
staff-held-rate = Bewerten und verrechnen
staff-held-rate-lead = Die Nutzung wird neu bewertet und sofort verrechnet, wenn es nun einen Preis gibt.
staff-held-write-off = Ausbuchen
staff-held-write-off-lead = Die Nutzung kostet nichts und steht in keinem Nachweis.
staff-held-settled = Die Nutzung ist mit { $charge } abgerechnet.
staff-held-still = Die Nutzung bleibt zurückgehalten. { $reason }

## A failed message

staff-message = Nicht zugestellte Nachricht
staff-channel-sms = SMS
staff-channel-mail = E-Mail
staff-channel-network = Auftrag an das Netz
staff-message-content = Inhalt
staff-message-code = Ein Einmalcode
staff-message-unreadable = Nicht lesbar
staff-message-attempts = Versuche
staff-message-error = Letzter Fehler
staff-message-retry = Noch einmal senden
staff-message-retried = Die Nachricht wird noch einmal gesendet.
staff-message-dismiss = Von der Liste nehmen
staff-message-dismissed = Die Nachricht ist von der Liste genommen.

## Payouts

staff-payouts = Auszahlungen
staff-payouts-lead = Jede Auszahlung kommt in genau eine SEPA-Datei. Übergeben Sie jede Datei einmal der Bank.
staff-payouts-open = Offen
staff-payouts-none = Keine Auszahlung ist offen.
staff-payouts-total = Summe
staff-payouts-full = Eine Datei fasst die { $most } ältesten Auszahlungen. Weitere erscheinen hier, sobald sie erstellt ist.
staff-payouts-missing = Eine Bankdatei gibt es erst, wenn die Einstellung { $setting } vollständig ist. Sie braucht das Konto, von dem überwiesen wird, und für Banken außerhalb des EWR unsere Straße, Postleitzahl und den Ort.
staff-payouts-not-set-up = Die Einstellung { $setting } ist nicht vollständig, daher wurde keine Datei erstellt.
staff-payouts-gather = Bankdatei erstellen
staff-payouts-gather-lead = Die Auszahlungen gelten dann als erledigt. Das Geld fließt, sobald Sie die Datei der Bank übergeben.
staff-payouts-changed = Die Auszahlungen haben sich inzwischen geändert; es wurde keine Datei erstellt. Prüfen Sie die neue Summe.
staff-payouts-gathered = Die Datei ist fertig. Laden Sie sie herunter und übergeben Sie sie der Bank.
staff-payouts-files = Bankdateien
staff-payouts-file = Datei { $number }
staff-payouts-transfers = { $count ->
    [one] 1 Überweisung
   *[other] { $count } Überweisungen
}

## The price index

staff-index = Verbraucherpreisindex
staff-index-lead = Die Monatsentgelte der Verträge folgen dem Jahresindex. Eine Senkung gilt von selbst, eine Erhöhung nur, wenn Sie sie vornehmen.
staff-index-values = Jahreswerte
staff-index-none = Es ist noch kein Wert eingetragen.
staff-index-year = Jahr
staff-index-value = Index
staff-index-enter = Wert eintragen
staff-index-enter-lead = Jeder Vertrag wird sofort damit verglichen, und nur einmal. Eine spätere Korrektur nimmt das nicht zurück.
staff-index-entered = Der Wert ist eingetragen.
staff-index-lacking = { $count ->
    [one] Der Wert ist eingetragen. Einem Vertrag fehlt noch der eines früheren Jahres.
   *[other] Der Wert ist eingetragen. { $count } Verträgen fehlt noch der eines früheren Jahres.
}
invalid-year = Geben Sie ein abgelaufenes Jahr ab 2000 ein.
invalid-value = Geben Sie einen Index von 1 bis 1000 ein.
staff-raise = Monatsentgelte erhöhen
staff-raise-lead = Erhöht wird jeder Vertrag, bei dem der Index das ab diesem Monat erlaubt. Wir teilen das jeweils mit.
staff-raise-from = Ab dem Monat
staff-raise-from-hint = Etwa 2027-04: April bis Dezember, und mindestens zwei Monate im Voraus.
staff-raise-from-invalid = Geben Sie Jahr und Monat ein, etwa 2027-04.
staff-raised = { $count ->
    [0] Kein Vertrag erlaubt eine Erhöhung ab diesem Monat. Es wurde nichts geändert.
    [one] Ein Vertrag wurde erhöht.
   *[other] { $count } Verträge wurden erhöht.
}

## The log

staff-log = Protokoll
staff-log-of-line = Protokoll des Anschlusses
staff-log-lead = Jede Einsicht und jede Änderung, das Neueste zuerst. Kein Eintrag lässt sich ändern.
staff-log-lead-line = Jede Einsicht und jede Änderung bei { $number }, das Neueste zuerst.
staff-did-sign-in = Angemeldet
staff-did-sign-out = Abgemeldet
staff-did-look-queue = Aufgaben angesehen
staff-did-look-search = Suche verwendet
staff-did-look-found = Anschluss gefunden
staff-did-look-line = Anschluss angesehen
staff-did-look-case = Fall angesehen
staff-did-look-document = Dokument eines Falls angesehen
staff-did-look-record = Zurückgehaltene Nutzung angesehen
staff-did-look-message = Nicht zugestellte Nachricht angesehen
staff-did-look-invoice = Rechnung angesehen
staff-did-look-payouts = Auszahlungen angesehen
staff-did-look-payout-file = Bankdatei heruntergeladen
staff-did-look-index = Preisindex angesehen
staff-did-look-log = Protokoll angesehen
staff-did-hotline-right = Kundenkennwort: richtig
staff-did-hotline-wrong = Kundenkennwort: falsch
staff-did-hotline-unset = Kundenkennwort: keines gesetzt
staff-did-bonus = Bonus gegeben
staff-did-refund = Erstattet
staff-did-fee = Entgelt verrechnet
staff-did-bar = Sperre gesetzt
staff-did-lift = Aufgehoben
staff-did-request-tie = Nachweis des Bezugs verlangt
staff-did-surcharge = Fair-Use-Aufschlag gesetzt
staff-did-extend-contract = Vertrag verlängert
staff-did-deactivate = Anschluss deaktiviert
staff-did-invoice-paid = Zahlung einer Rechnung gebucht
staff-did-case-done = Fall als erledigt geschlossen
staff-did-case-failed = Fall abgelehnt
staff-did-quote = Angebot zu einem Fall gesendet
staff-did-rate-record = Zurückgehaltene Nutzung bewertet
staff-did-write-off-record = Zurückgehaltene Nutzung ausgebucht
staff-did-retry-message = Nachricht noch einmal gesendet
staff-did-dismiss-message = Nachricht von der Liste genommen
staff-did-gather-payouts = Bankdatei erstellt
staff-did-index = Indexwert eingetragen
staff-did-raise-fees = Monatsentgelte erhöht
staff-did-refused = Die Änderung davor wurde abgewiesen und fand nicht statt
staff-did-repeated = Die Änderung davor war eine Wiederholung ohne Wirkung
