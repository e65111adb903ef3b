## What was used

reason-visited = Im Ausland genutzt: { $country }, { $zone }.
reason-used = Genutzt: { $used }.
reason-billed = { $used }, verrechnet als { $billed } (Takt { $increment }).
reason-billed-blocks = { $used }, verrechnet als { $billed } (in Blöcken zu { $block }).
reason-draw = { $quantity } aus { $product } ({ $allowance }).

## Why no allowance covered it

reason-no-allowance = Dafür hatten Sie keine Freieinheiten.
reason-used-up = Ihre Freieinheiten dafür waren aufgebraucht.
reason-used-up-midway = Damit waren Ihre Freieinheiten aufgebraucht.
reason-eu-data-used-up = Ihr Datenvolumen für die EU hat dafür nicht gereicht.
reason-country-not-included = Das Ziel ({ $country }) gehört nicht zu Ihren inkludierten Ländern.
reason-special-not-included = Sonderrufnummern ({ $range }) sind in keinem Paket enthalten.
reason-never-included = { $kind } sind in keinem Paket enthalten.
reason-no-tie = Ohne nachgewiesenen Bezug zu Österreich gelten die Daten Ihres Pakets nur im Inland.
reason-world-zone = In dieser Zone gelten keine Freiminuten und keine Frei-SMS.

## The sum

reason-part = { $clause }: { $sum }.
reason-times = { $times } × { $price } = { $amount }
reason-times-per = { $times } × { $price } je { $per } = { $amount }
reason-pro-rata = { $quantity } zu { $price } je { $per } = { $amount }
reason-minute = Minute
reason-own-increment = Dieser Teil wird im Takt { $increment } verrechnet.
reason-lowered = Das Gesetz senkt diesen Preis von { $contract } auf { $price }.
reason-merged = Das Netz hat diese Nutzung in { $count } Datensätzen gemeldet. Wir zählen sie einmal.
reason-stopped = { $quantity } kamen noch durch, obwohl die Daten gestoppt waren. Dafür zahlen Sie nichts.
reason-waived = Ihr Kostenlimit für Daten im Ausland war erreicht, daher erlassen wir { $amount }.
reason-total = Zusammen: { $amount }.
reason-total-rounded = Zusammen, genau gerechnet und einmal gerundet: { $amount }.
reason-net = Die Preise gelten ohne Umsatzsteuer.
reason-included = Dafür zahlen Sie nichts extra.
reason-emergency = Notrufe sind immer kostenlos.
reason-free = Das kostet nichts.

## The clauses

reason-clause-base = Basispreis
reason-clause-to-eu = Preis in ein Land der EU-Liste
reason-clause-to-world = Preis ins übrige Ausland
reason-clause-receipt = Preis für Empfangsbestätigungen
reason-clause-mms = MMS-Preis nach Größe
reason-clause-special = Preis der Sonderrufnummer
reason-clause-provider-price = Preis des Diensteanbieters
reason-clause-provider-limit = Höchstpreis für diese Nummer
reason-clause-roaming = Roamingpreis der besuchten Zone
reason-clause-out-of-zone-one = Preis aus Zone 1 in die Zone des Ziellands
reason-clause-surcharge-no-tie = EU-Aufschlag ohne nachgewiesenen Bezug zu Österreich
reason-clause-surcharge-fair-use = EU-Aufschlag nach den Fair-Use-Regeln
reason-clause-surcharge-past-eu-data = Aufschlag über dem EU-Datenvolumen

## What it rests on

reason-source = { $clause } ({ $terms })
reason-source-example = { $clause } ({ $terms }; Beispielpreis)
reason-source-allowance = Freieinheiten von { $product }
reason-source-cap = Obergrenze für Aufschläge (EU-Roamingverordnung)
reason-source-limit = Kostenlimit für Daten (EU-Roamingverordnung)
