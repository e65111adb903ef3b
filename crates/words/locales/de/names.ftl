unit-days = { $count ->
    [one] 1 Tag
   *[other] { $count } Tage
}
