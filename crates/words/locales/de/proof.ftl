proof-title = Bestätigen Sie, dass Sie es sind
proof-lead = Den nächsten Schritt soll niemand anderer für Sie machen können.
proof-continue = Weiter
proof-by-code = Zur Sicherheit schicken wir Ihnen zuerst einen Code.
proof-sent-sms = Wir haben sechs Ziffern an { $number } geschickt. Sie gelten 10 Minuten.
proof-sent-mail = Wir haben sechs Ziffern an Ihre E-Mail-Adresse geschickt. Sie gelten 10 Minuten.
proof-no-way = Sie haben bei uns kein Passwort, und wir können Ihnen keinen Code schicken. Bitte melden Sie sich bei uns, damit wir Ihre Identität prüfen können.

code-label = Code
code-missing = Geben Sie den Code ein, den wir Ihnen geschickt haben.
code-wrong = Der Code ist falsch oder gilt nicht mehr. Prüfen Sie ihn, oder fordern Sie einen neuen an.
code-instead = Oder stattdessen mit einem Code:
code-again = Nichts angekommen? Neuen Code anfordern:
code-by-sms = Code per SMS
code-by-mail = Code per E-Mail
code-way-off = Auf diesem Weg verschicken wir keine Codes. Bitte wählen Sie einen anderen.
code-demo = Die Demo verschickt nichts.
code-demo-inbox = Code im Demo-Postfach lesen (neuer Tab)

form-for-another-line = Es wurde nichts geändert: Das Formular gehörte zu einer anderen Rufnummer als der, die Sie jetzt sehen.
