## Why an order changed nothing, and what to do next

refusal-credit-short = Das kostet { $price }, und Ihrem Guthaben fehlen dafür { $short }. Bitte laden Sie auf und versuchen Sie es noch einmal.
refusal-bad-amount = Dieser Betrag ist nicht möglich. Bitte geben Sie einen Betrag über null und bis höchstens { $most } ein.
refusal-unregistered = Ihre SIM-Karte ist noch nicht registriert. Bitte registrieren Sie sie unter „Services“, dann können Sie aufladen.
refusal-deactivated = Dieser Anschluss ist deaktiviert. Ihre Nachweise können Sie weiter abrufen. Für alles andere wenden Sie sich bitte an uns.
refusal-prepaid-only = Das gibt es nur für Wertkarten. Was zu Ihrem Vertrag passt, finden Sie unter „Pakete“ und „Services“.
refusal-postpaid-only = Das gibt es nur mit Vertrag. Unter „Services“ können Sie auf einen Vertrag wechseln.
refusal-unknown-product = Dieses Produkt kennen wir nicht. Bitte wählen Sie eines unter „Pakete“.
refusal-not-on-sale = Für diesen Anschluss können Sie { $product } nicht buchen. Bitte wählen Sie unter „Pakete“ ein anderes Angebot.
refusal-already-running = Sie haben { $product } bereits und müssen nichts tun. Die Laufzeit sehen Sie unter „Pakete“.
refusal-nothing-to-cancel = Bei { $product } gibt es nichts zu kündigen: Es läuft nicht oder endet von selbst. Was gerade läuft, sehen Sie unter „Pakete“.
refusal-already-set = „{ $service }“ ist schon beauftragt oder eingerichtet. Unter Services sehen Sie den Stand und können es aufheben.
refusal-not-set = „{ $service }“ ist nicht eingerichtet, Sie müssen also nichts aufheben. Den aktuellen Stand sehen Sie unter „Services“.
refusal-incomplete = Für „{ $service }“ fehlen noch Angaben. Bitte füllen Sie das Formular ganz aus.
refusal-bad-forward-target = Auf Notrufe und Sonderrufnummern können wir nicht umleiten. Bitte geben Sie eine gewöhnliche Mobil- oder Festnetznummer ein.
refusal-limit-not-reached = Ihr Kostenlimit für Daten im Ausland ist nicht erreicht. Sie müssen nichts tun; wir melden uns, wenn es so weit ist.
refusal-still-active = Guthaben zahlen wir erst aus, wenn der Anschluss deaktiviert ist. Bitte wenden Sie sich an uns, wenn Sie ihn beenden möchten.
refusal-payout-over = Das Guthaben ist schon ausgezahlt, oder die Frist dafür ist vorbei. Bitte wenden Sie sich an uns, wenn Sie das für einen Irrtum halten.
refusal-nothing-to-pay-out = Nach dem Entgelt von { $fee } bliebe nichts auszuzahlen; Bonusguthaben zählt dabei nicht. Wir haben nichts verrechnet, und Sie müssen nichts tun.
refusal-index-missing = Der Verbraucherpreisindex für { $year } fehlt. Bitte tragen Sie ihn zuerst ein.
refusal-no-rise-allowed = Ab { $month } erlaubt der Index keine Erhöhung. Bitte prüfen Sie die Indexwerte, oder wählen Sie einen späteren Monat von April bis Dezember.

## Why a record waits for staff

hold-before-activation = Die Nutzung liegt vor der Aktivierung des Anschlusses.
hold-after-deactivation = Die Nutzung liegt nach der Deaktivierung des Anschlusses.
hold-unlisted-number = Für diese Nummer gibt es keinen Preis.
hold-no-provider-price = Den Preis bestimmt der Anbieter dieser Nummer, und er liegt uns nicht vor.
hold-counter-ran-backwards = Das Netz hat für diese Verbindung weniger Daten gemeldet als zuvor.
hold-longer-than-its-times = Das Netz hat ein Gespräch gemeldet, das länger ist als die Zeit zwischen Beginn und Ende.
hold-too-large = Das Netz hat mehr gemeldet, als eine echte Nutzung sein kann.
hold-unpriced-network = Für dieses Netz gibt es keinen Preis, etwa auf Schiffen, in Flugzeugen oder über Satellit.
