legal-label = Rechtliches
legal-imprint = Impressum
legal-privacy = Datenschutz
legal-accessibility = Barrierefreiheit
legal-more = Weitere Informationen

legal-publisher = Medieninhaber und Herausgeber
legal-controller = Wer verantwortlich ist
legal-contact = An wen Sie sich wenden
legal-name = Name
legal-address = Anschrift
legal-phone = Telefon
legal-email = E-Mail
legal-register = Firmenbuch
legal-vat-id = UID-Nummer

legal-arbitration = Wenn wir uns nicht einigen
legal-arbitration-text = Bitte wenden Sie sich zuerst an uns. Danach steht Ihnen kostenlos die Schlichtungsstelle der Rundfunk und Telekom Regulierungs-GmbH (RTR) in Wien offen.

legal-data = Was wir speichern, und wozu
legal-data-text = Ihren Namen, Ihre Rufnummer und Kontaktdaten, Guthaben, Bestellungen und Zahlungen sowie zu jedem Anruf, jeder Nachricht und jeder Datenverbindung Zeit, Umfang, Land und die andere Rufnummer. Das brauchen wir, um den Vertrag mit Ihnen und unsere gesetzlichen Pflichten zu erfüllen. Was Sie sagen, schreiben oder aufrufen, speichern wir nie. Wenn Sie mit Karte zahlen, sieht nur der Zahlungsdienst deren Nummer.
legal-kept = Wie lange
legal-kept-text = Die andere Rufnummer entfernen wir aus einer Verbindung, sobald sie bezahlt ist und { $months } Monate ohne Einspruch vergangen sind. Buchungen und Rechnungen bewahren wir mindestens { $years } Jahre auf. Ein Dokument, das Sie einreichen, löschen wir gleich nach der Prüfung.
legal-cookies = Cookies
legal-cookies-text = Nur jene, die das Portal braucht: für Ihre Anmeldung, Ihre Sprache, den Schutz vor gefälschten Formularen und erratenen Passwörtern und die Meldung nach einem Formular. Es gibt kein Tracking, und keine Seite lädt etwas von anderswo.
legal-rights = Ihre Rechte
legal-rights-text = In den Einstellungen können Sie alle Ihre Daten herunterladen. Sie können verlangen, dass wir Daten berichtigen, löschen oder nur eingeschränkt verwenden, und Sie können sich bei der österreichischen Datenschutzbehörde beschweren.

legal-standard = Was Sie erwarten können
legal-standard-text = Das Portal ist nach WCAG 2.2, Stufe AA, gebaut. Jede Seite funktioniert mit der Tastatur, ohne JavaScript und bei 320 Pixeln Breite. Diagramme haben ihre Zahlen auch als Text, und PDFs sind getaggt. Das prüfen automatische Werkzeuge; eine unabhängige Prüfung gab es nicht.
legal-barriers = Wenn Ihnen etwas im Weg steht
legal-barriers-text = Sagen Sie uns, auf welcher Seite was passiert ist, und Sie bekommen die Information auf anderem Weg. Sie können sich auch an das Sozialministeriumservice wenden, das in Österreich die Barrierefreiheit überwacht.
