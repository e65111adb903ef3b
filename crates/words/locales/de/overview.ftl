overview-live = Live
overview-days-left =
    { $days ->
        [0] Letzter Tag
        [one] Bis morgen
       *[other] Noch { $days } Tage
    }
overview-until-today = Bis heute, { $time }
overview-left-of = von { $total } übrig
unlimited = unbegrenzt
overview-no-package = Kein Paket
overview-no-package-text = Sie zahlen jede Minute, jede SMS und jedes Megabyte einzeln aus Ihrem Guthaben.
overview-choose-package = Paket wählen
overview-shortcuts = Schnell erledigt
overview-to-statements = Nachweis herunterladen

package-renews = Verlängert sich am { $on } um { $fee }.
package-renews-by-name = { $package } verlängert sich am { $on } um { $fee }.
package-switches = Wechselt am { $on } zu { $package } um { $fee }.
package-starts-soon = { $package } startet in Kürze wieder, um { $fee }.
package-ends = { $package } endet am { $on }. Danach gelten die Basispreise.
package-reserved = { $package } wartet auf Guthaben
package-reserved-advice = Laden Sie bis { $until } mindestens { $short } auf, dann startet es sofort. Bis dahin gelten die Basispreise.
renewal-covered =
    { $count ->
        [one] Ihr Guthaben reicht dafür.
       *[other] Ihr Guthaben reicht für alles.
    }
renewal-covered-by-rule = Dafür laden wir { $amount } von Ihrer Karte auf.
renewal-short =
    Für die { $count ->
        [one] Verlängerung
       *[other] Verlängerungen
    } fehlen { $short }
renewal-rule-paused = Die automatische Aufladung pausiert.
renewal-rule-threshold = Die automatische Aufladung deckt das nicht: Sie greift erst unter { $threshold }.
renewal-rule-ceiling = Die automatische Aufladung deckt das nicht: Ihre Monatsgrenze ist { $ceiling }.
renewal-rule-short = Die automatische Aufladung bringt bis dahin nicht genug.

eu-data-why = Warum { $total }?
eu-data-contract = Laut Vertrag
eu-data-legal = Laut EU-Recht
eu-data-reason = Sie bekommen den höheren Wert. Das EU-Recht rechnet so: zweimal der Paketpreis ohne USt., geteilt durch { $cap } pro GB, aufgerundet.
eu-data-reason-all = Das EU-Recht rechnet zweimal den Paketpreis ohne USt., geteilt durch { $cap } pro GB, gibt aber nie mehr als Ihr ganzes Datenvolumen. Sie können es ganz in der EU nutzen.

overview-to-lost-phone = Mein Handy ist weg
overview-to-travel = Was gilt auf Reisen?
overview-to-prices = Was würde das kosten?
overview-to-puk = PUK anzeigen
overview-running-costs = Laufende Kosten
overview-running-note = Bisher im { $month }, ohne USt. und mit den fixen Entgelten.
overview-details = Details
overview-next-invoice = Nächste Rechnung
overview-net = ohne USt.
overview-unlimited-used = unbegrenzt, { $used } genutzt
overview-renews = Verlängert sich am { $on } um { $fee }
overview-option-trial = Gratis bis { $on }, danach monatlich { $fee }
overview-option-ends = Gekündigt, endet am { $on }

## Will it last?

forecast-lasts = Reicht bei diesem Tempo
forecast-until = Reicht so nur bis { $on }
forecast-today = Geht so heute zu Ende
forecast-used-up = Aufgebraucht
forecast-good-for = Etwa { $time } { $activity }

## What needs attention

concern-deactivated = Diese Rufnummer wurde am { $on } deaktiviert
concern-deactivated-text = Ihre Nachweise finden Sie weiterhin hier.
concern-deactivated-payout = Bis { $until } können Sie sich Ihr Guthaben auszahlen lassen. Danach verfällt es.
concern-line-barred = Ihre SIM ist gesperrt
concern-line-barred-text = Niemand kann damit telefonieren oder surfen. Ihre Rufnummer bleibt Ihnen.
concern-line-asked-text = Bei uns gilt die Sperre, aber das Netz hat sie noch nicht bestätigt. Ihre Rufnummer bleibt Ihnen.
concern-unregistered = Ihre SIM ist noch nicht registriert
concern-unregistered-text = Aufladen können Sie erst danach. Sie brauchen dafür einen Ausweis.
concern-limit-reached = Daten im Ausland sind gestoppt
concern-limit-reached-text = Sie haben in diesem Monat Ihr Kostenlimit von { $limit } erreicht und entscheiden selbst, ob es weitergeht.
concern-limit-near = Kostenlimit bald erreicht
concern-limit-near-text = Daten im Ausland haben in diesem Monat { $spent } gekostet. Bei { $limit } stoppen wir sie.
concern-data-used-up = Ihre Daten sind aufgebraucht
concern-data-used-up-text = Es entstehen keine Kosten. Mit einem Zusatzpaket surfen Sie sofort weiter.
concern-eu-data-used-up = Daten in der EU kosten jetzt { $price } pro GB
concern-eu-data-used-up-text = Ihre EU-Daten sind aufgebraucht. In Österreich ändert sich nichts, und ein Zusatzpaket hat keinen Aufschlag.
concern-top-up-paused-text = Ihre Karte wurde abgelehnt, oder eine Zahlung wurde zurückgebucht. Wir laden erst wieder auf, wenn Sie die Regel wieder einschalten.
concern-surcharged = Sie zahlen in der EU einen Aufschlag
concern-surcharged-text = Er gilt nach den Fair-Use-Regeln vorerst bis { $until }.
concern-warned = In der EU droht ein Aufschlag
concern-warned-text = Sie waren zuletzt mehr im EU-Ausland als in Österreich. Bleibt das bis { $until } so, kostet die Nutzung dort extra.
concern-tie-requested = Bitte weisen Sie Ihren Bezug zu Österreich nach
concern-tie-requested-text = Ohne Nachweis bis { $by } zahlen Sie in der EU einen Aufschlag.
concern-no-tie = Ihr Bezug zu Österreich ist nicht nachgewiesen
concern-no-tie-text = Deshalb zahlen Sie in der EU einen Aufschlag.
concern-no-tie-prepaid = Deshalb zahlen Sie in der EU einen Aufschlag und brauchen dort für Daten ein Zusatzpaket.
concern-inactivity = Am { $on } werden { $fee } für Inaktivität fällig
concern-inactivity-text = Ein Anruf oder etwas Surfen davor genügt, und das Entgelt entfällt.
concern-trial = Die Gratiszeit von { $product } endet bald
concern-barred = { $bar } ist aktiv
concern-bar-asked = { $bar } ist beauftragt
concern-barred-text = Sie können die Sperre jederzeit kostenlos aufheben.
concern-to-payout = Guthaben auszahlen lassen
concern-to-lost-phone = Entsperren oder neue SIM bestellen
concern-to-registration = SIM registrieren
concern-to-go-on = Weitersurfen
concern-to-add-ons = Zusatzpakete ansehen
concern-to-top-up = Guthaben aufladen
concern-to-auto-top-up = Zur automatischen Aufladung
concern-to-limit = Kostenlimit ansehen
concern-to-fair-use = Fair Use ansehen
concern-to-tie = Nachweis einreichen
concern-to-prices = Preisliste ansehen
concern-to-option = Option ansehen
concern-to-bars = Sperren ansehen
