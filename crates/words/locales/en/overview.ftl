overview-live = Live
overview-deactivated = This line was deactivated on { $on }.
overview-days-left =
    { $days ->
        [0] Last day
        [one] Until tomorrow
       *[other] { $days } days left
    }
overview-left-of = of { $total } left
unlimited = Unlimited
overview-no-package = No package
overview-no-package-text = You pay for each minute, SMS and megabyte from your credit.
overview-choose-package = Choose a package
overview-shortcuts = Quick actions
overview-to-packages = Switch package
overview-to-statements = Download a statement

package-renews = Renews on { $on } for { $fee }.
package-switches = Switches to { $package } on { $on } for { $fee }.
package-ends = { $package } ends on { $on }. Base prices apply after that.
package-reserved = { $package } is waiting for credit
package-reserved-advice = Top up at least { $short } by { $until } and it starts at once. Until then, base prices apply.
renewal-covered = Your credit covers it.
renewal-short = You are { $short } short for the renewal

eu-data-why = Why { $total }?
eu-data-contract = By your contract
eu-data-legal = By EU law
eu-data-reason = You get the higher figure. EU law takes twice the package’s price without VAT and divides it by { $cap } per GB.
