services-lead = Sie sehen immer den Preis, bevor Sie bestellen.

puk-title = PUK abfragen
puk-summary = Entsperrt Ihre SIM
puk-lead = Nach drei falschen PINs entsperren Sie Ihre SIM-Karte mit dem PUK.
puk-free-way = Der PUK steht auf der Karte, aus der Sie Ihre SIM herausgebrochen haben.
puk-show = PUK anzeigen
puk-unknown = Zu dieser SIM-Karte ist kein PUK hinterlegt. Bitte wenden Sie sich an uns. Es wurde nichts verrechnet.
puk-ordered = Hier ist Ihr PUK.
puk-yours = Ihr PUK
puk-how = So entsperren Sie die SIM-Karte
puk-how-text = Geben Sie den PUK am Handy ein und wählen Sie dann eine neue PIN. Tippen Sie genau: Nach zehn falschen Eingaben ist die SIM-Karte für immer gesperrt.

forwarding-title = Rufumleitung
forwarding-state =
    { $count ->
        [0] Am Handy kostenlos
       *[other] { $count } aktiv
    }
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
forwarding-to-invalid = Geben Sie eine Handy- oder Festnetznummer ein, zum Beispiel 0676 1234567.
forwarding-to-self = Das ist Ihre eigene Nummer. Geben Sie eine andere ein.
forwarding-set-already = Diese Umleitung besteht schon. Sie müssen nichts tun.
forwarding-when-missing = Wählen Sie, wann umgeleitet werden soll.
forwarding-order = Rufumleitung einrichten
forwarding-dial = Wählen Sie auf Ihrem Handy:
forwarding-ordered = Ihre Anrufe werden zu { $to } umgeleitet.
forwarding-running = Aktive Umleitungen
forwarding-lift = Beenden
forwarding-lift-title = Rufumleitung beenden
forwarding-lifted = Die Rufumleitung ist beendet.
