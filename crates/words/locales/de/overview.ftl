overview-live = Live
overview-deactivated = Diese Rufnummer wurde am { $on } deaktiviert.
overview-days-left =
    { $days ->
        [0] Letzter Tag
        [one] Bis morgen
       *[other] Noch { $days } Tage
    }
overview-left-of = von { $total } übrig
unlimited = unbegrenzt
overview-no-package = Kein Paket
overview-no-package-text = Sie zahlen jede Minute, jede SMS und jedes Megabyte einzeln aus Ihrem Guthaben.
overview-choose-package = Paket wählen
overview-shortcuts = Schnell erledigt
overview-to-packages = Paket wechseln
overview-to-statements = Nachweis herunterladen

package-renews = Verlängert sich am { $on } um { $fee }.
package-switches = Wechselt am { $on } zu { $package } um { $fee }.
package-ends = { $package } endet am { $on }. Danach gelten die Basispreise.
package-reserved = { $package } wartet auf Guthaben
package-reserved-advice = Laden Sie bis { $until } mindestens { $short } auf, dann startet es sofort. Bis dahin gelten die Basispreise.
renewal-covered = Ihr Guthaben reicht dafür.
renewal-short = Für die Verlängerung fehlen { $short }

eu-data-why = Warum { $total }?
eu-data-contract = Laut Vertrag
eu-data-legal = Laut EU-Recht
eu-data-reason = Sie bekommen den höheren Wert. Das EU-Recht rechnet so: zweimal der Paketpreis ohne USt., geteilt durch { $cap } pro GB.
