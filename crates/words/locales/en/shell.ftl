site-description = Your line’s credit, package and services at a glance.
skip-to-content = Skip to content
back = Back
credit = Credit
free-of-charge = Free

nav-label = Main menu
nav-overview = Overview
nav-top-up = Top up
nav-packages = Packages
nav-services = Services
nav-statements = Statements
nav-usage = Usage
nav-travel = Travel
nav-prices = Prices
nav-messages = Messages
nav-unread = unread
pager-newer = Newer
pager-older = Older
nav-more = More

form-problem = There is a problem
form-problem-title = Error:
form-sent-before = This form was sent before. Check what you entered and send it again.
form-too-many-attempts-hours = Too many attempts. Please try again in { $hours } hours.
form-too-many-attempts =
    { $minutes ->
        [one] Too many attempts. Please try again in a minute.
       *[other] Too many attempts. Please try again in { $minutes } minutes.
    }
