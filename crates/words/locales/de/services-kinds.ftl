## What each service is: a summary for the list, the lead of its page, its free way, and its field

service-puk-summary = Entsperrt Ihre SIM nach drei falschen PINs.
service-call-forwarding-summary = Leitet Anrufe zu einer anderen Nummer. Am Handy kostenlos.
service-bar-line-summary = Stoppt jede Nutzung Ihrer SIM.
service-sim-unlock-summary = Öffnet ein Handy für andere Netze.
service-to-postpaid-summary = Monatsrechnung für Ihr Unternehmen statt Guthaben.

service-voicemail-off-summary = Anrufe landen nicht mehr in der Mobilbox. Am Handy kostenlos.
service-voicemail-off-about = Anrufe, die Sie nicht annehmen, gehen nicht mehr in Ihre Mobilbox.
service-voicemail-off-free = Wählen Sie das auf Ihrem Handy. Es beendet auch Umleitungen bei besetzt, ohne Antwort und bei Nichterreichbarkeit:
service-voicemail-off-lift = Mobilbox einschalten

service-bar-roaming-summary = Keine Nutzung im Ausland.
service-bar-roaming-about = Ihre SIM funktioniert im Ausland nicht mehr, außer für Notrufe.
service-bar-roaming-free = Geht es Ihnen nur um Daten, schalten Sie Datenroaming in den Einstellungen Ihres Handys aus.

service-bar-data-summary = Keine mobilen Daten.
service-bar-data-about = Ihre SIM nutzt keine mobilen Daten mehr. Anrufe, SMS und WLAN funktionieren weiter.
service-bar-data-free = Schalten Sie mobile Daten in den Einstellungen Ihres Handys aus.

service-bar-payments-summary = Kein Bezahlen mit Ihrer Rufnummer.
service-bar-payments-about = Über Ihre Rufnummer lässt sich nichts mehr kaufen, etwa Parkscheine oder Tickets.

service-bar-premium-summary = Keine Anrufe und SMS zu Mehrwertnummern.
service-bar-premium-about = Mehrwertnummern, etwa mit 0900, sind mit Anrufen und SMS nicht mehr erreichbar.

service-customer-password-summary = Das Wort, nach dem unsere Hotline fragt.
service-customer-password-about = Mit diesem Wort prüft unsere Hotline, dass Sie es sind.
service-customer-password-free = Das Passwort für dieses Portal ist ein anderes. Sie ändern es kostenlos in den Einstellungen.
service-customer-password-label = Neues Kundenkennwort
service-customer-password-hint = Wählen Sie etwas, das Sie am Telefon sagen können. Groß- und Kleinschreibung ist egal. Wir zeigen es nie wieder an.
service-customer-password-invalid = Geben Sie ein Kundenkennwort mit höchstens 60 Zeichen ein.

service-sim-swap-summary = Eine neue SIM per Post, mit derselben Nummer.
service-sim-swap-about = Wir schicken Ihnen eine neue SIM. Ihre Nummer und alles Gebuchte bleiben; die alte SIM funktioniert dann nicht mehr.

service-esim-summary = Ihre Nummer auf einem Handy ohne Karte.
service-esim-about = Wir stellen ein neues eSIM-Profil für Ihre Nummer aus und melden uns, sobald es bereit ist.
service-esim-label = Gerät
service-esim-hint = Seine EID. Die meisten Handys zeigen sie, wenn Sie *#06# wählen.
service-esim-invalid = Geben Sie an, für welches Gerät das Profil ist, mit höchstens 200 Zeichen.

service-loan-phone-summary = Ein Handy, solange Ihres fehlt.
service-loan-phone-about = Wir schicken Ihnen ein Leihgerät. Die Kaution bekommen Sie bei der Rückgabe zurück.

service-paper-statement-summary = Anrufe, SMS und Daten eines Monats.
service-paper-statement-about = Wir drucken den Einzelentgeltnachweis eines Monats und schicken ihn per Post.
service-paper-statement-free = Das Herunterladen ist immer kostenlos.
service-paper-statement-label = Monat
service-paper-statement-invalid = Wählen Sie einen der Monate.

service-balance-letter-summary = Ihr Guthaben, schriftlich.
service-balance-letter-about = Wir bestätigen Ihr aktuelles Guthaben in einem Brief.
service-balance-letter-free = Die Übersicht zeigt Ihr Guthaben, und Sie können sie drucken.

service-account-overview-summary = Zahlungen und Entgelte eines Monats.
service-account-overview-about = Wir drucken die Zahlungen und Entgelte eines Monats und schicken sie per Post.
service-account-overview-free = Ihre Nachweise zeigen dasselbe, und das Herunterladen ist kostenlos.
service-account-overview-label = Monat
service-account-overview-invalid = Wählen Sie einen der Monate.

service-invoice-copy-summary = Eine Rechnung noch einmal, per Post.
service-invoice-copy-about = Wir drucken eine Rechnung noch einmal und schicken sie per Post.
service-invoice-copy-free = Nachweise und die Rechnungen eines Vertrags laden Sie kostenlos herunter.
service-invoice-copy-label = Rechnung
service-invoice-copy-hint = Ihre Nummer oder ihr Datum.
service-invoice-copy-invalid = Geben Sie Nummer oder Datum der Rechnung ein, mit höchstens 200 Zeichen.

service-warranty-copy-summary = Der Beleg für ein bei uns gekauftes Handy.
service-warranty-copy-about = Wir drucken den Beleg für ein bei uns gekauftes Handy nach und schicken ihn per Post.
service-warranty-copy-label = Handy
service-warranty-copy-hint = Das Modell und wann ungefähr Sie es gekauft haben.
service-warranty-copy-invalid = Geben Sie an, um welches Handy es geht, mit höchstens 200 Zeichen.

service-porting-info-summary = Was ein Betreiberwechsel für Sie bedeutet.
service-porting-info-about = Wir teilen Ihnen mit, was die Mitnahme Ihrer Nummer zu einem anderen Betreiber bedeutet. Damit endet nichts.

service-porting-summary = Ihre Nummer bei einem anderen Betreiber behalten.
service-porting-about = Wir übergeben Ihre Nummer an Ihren neuen Betreiber. Danach funktioniert sie bei uns nicht mehr.
service-porting-label = Neuer Betreiber
service-porting-hint = Der, bei dem Sie sich angemeldet haben.
service-porting-invalid = Geben Sie den Namen Ihres neuen Betreibers ein, mit höchstens 200 Zeichen.

service-dunning-stop-summary = Keine Mahnungen, solange eine Forderung geklärt wird.
service-dunning-stop-about = Wir mahnen nicht, solange eine Forderung geklärt wird. War sie unberechtigt, bekommen Sie ein Entgelt dafür zurück.
service-dunning-stop-label = Geschäftszahl bei der RTR
service-dunning-stop-hint = Nur wenn die Regulierungsbehörde schlichtet. Dann ist der Mahnstopp kostenlos.
service-dunning-stop-invalid = Geben Sie eine Geschäftszahl mit höchstens 200 Zeichen ein, oder keine.
