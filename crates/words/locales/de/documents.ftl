## Statements and invoices

doc-page = Seite { $page } von { $pages }
doc-line = Rufnummer
doc-holder = Kunde
doc-tariff = Tarif
doc-example-tariff = { $tariff } (Beispielpreise)
doc-period = Zeitraum
doc-created = Erstellt
doc-note = Hinweis
doc-dispute = Stimmt etwas nicht? Sie können jedes Entgelt binnen { $months ->
    [one] einem Monat
   *[other] { $months } Monaten
} beeinspruchen: im Portal oder schriftlich bei { $issuer }. Finden wir keine Lösung, hilft die Schlichtungsstelle der RTR (www.rtr.at).

## The itemised statement

doc-statement = Einzelentgeltnachweis
doc-summary = Überblick
doc-rows = Alle Positionen
doc-no-rows = In diesem Zeitraum gibt es keine Positionen.
doc-opening = Guthaben zu Beginn
doc-closing = Guthaben am Ende
doc-credits = Aufladungen und Gutschriften
doc-products = Pakete und Optionen
doc-fees = Entgelte und Sonstiges
doc-calls-vpn = Firmeninterne Anrufe
doc-sum-gross = Summe brutto
doc-sum-net = Summe netto
doc-from-package = aus { $product }
doc-stopped = nach dem Datenstopp, kostenlos
doc-waived = { $amount } über dem Kostenlimit erlassen
doc-anonymised = anonymisiert
doc-withheld = unbekannt
doc-until = bis { $end }
doc-sent = gesendet { $volume }
doc-received = empfangen { $volume }
doc-note-amounts = Beträge in Euro: Entgelte mit Minus, Aufladungen und Gutschriften ohne. Brutto heißt mit, netto ohne Umsatzsteuer. Alle Zeiten sind österreichische Zeit.
doc-note-privacy = Die letzten drei Ziffern einer Nummer sind verdeckt, außer bei Mehrwert- und Kurznummern oder nach Ihrer Erklärung im Portal. Notrufe und kostenlose Verbindungen, die keine Freieinheiten verbrauchen, scheinen nicht auf.

## Columns

doc-column-date = Datum
doc-column-time = Uhrzeit
doc-column-start = Beginn
doc-column-item = Position
doc-column-zone = Zone
doc-column-country = Aufenthaltsland
doc-column-number = Nummer
doc-column-destination = Ziel
doc-column-used = Genutzt
doc-column-billed = Verrechnet
doc-column-included = Davon inkludiert
doc-column-unit = Einheit
doc-column-end = Ende
doc-column-sent = Bytes gesendet
doc-column-received = Bytes empfangen
doc-column-amount = Betrag (EUR)
doc-column-basis = Basis
doc-column-credit = Guthaben (EUR)
doc-column-note = Anmerkung
doc-column-count = Anzahl

## The invoice

doc-invoice = Rechnung { $number }
doc-invoice-to = Rechnung an
doc-invoice-from = Rechnung von
doc-invoice-date = Rechnungsdatum
doc-invoice-period = Leistungszeitraum
doc-invoice-items = Mobilfunkleistungen, netto
doc-vat-id = UID-Nummer: { $id }
doc-net = Entgelt netto
doc-vat = Umsatzsteuer { $percent }
doc-total = Rechnungsbetrag
doc-credit-applied = Verrechnetes Guthaben
doc-carried-forward = Als Guthaben vorgetragen
doc-debt-applied = Offener Betrag der Wertkarte
doc-payable = Zahlbetrag
doc-in-your-favour = Zu Ihren Gunsten
doc-payment = Zahlung
doc-status = Status
doc-status-open = Offen
doc-status-paid = Bezahlt
doc-status-settled = Nichts zu zahlen
doc-due = Fällig am
doc-paid-on = Bezahlt am
doc-please-pay = Bitte überweisen Sie { $amount } bis { $due } und geben Sie den Verwendungszweck an.
doc-thanks = Ihre Zahlung ist am { $date } eingegangen. Danke!
doc-nothing-to-pay = Für diese Rechnung müssen Sie nichts überweisen.
doc-payee = Empfänger
doc-iban = IBAN
doc-reference = Verwendungszweck
doc-see-statement = Jede einzelne Verbindung finden Sie im Einzelentgeltnachweis im Portal. Spät gemeldete Verbindungen aus Vormonaten stehen dort beim Tag ihrer Nutzung.
