/// Declares record types, their conversions from and to the domain's types, and the snapshot test
/// that pins them. Use it once in a file.
///
/// ```text
/// records! {
///     struct LotRecord for Lot {
///         "amount" => amount: Money,
///         "bonus" => bonus: bool = required_since(2, false),
///     }
///
///     enum ThenRecord for Then {
///         "renew" => Renew,
///         "switch" => Switch(product: Id),
///         "pause" => Pause { "until" => until: Timestamp },
///     }
///
///     // With a tag, every variant has braces.
///     enum NoticeRecord for Notice, tag = "type" {
///         "registered" => Registered {},
///     }
/// }
/// ```
///
/// The name in quotes is what is stored, so a rename in the domain changes nothing. The
/// conversions name every field and variant, so a new one does not compile until it is here.
macro_rules! records {
    ($(
        $(#[$meta:meta])*
        $kind:ident $record:ident for $domain:ty
        $(, tag = $tag:tt)? $(, upgrade = $upgrade:ident)? { $($body:tt)* }
    )*) => {
        $($crate::db::json::records!(
            @$kind $(#[$meta])* $record for $domain $(, $tag)? $(, $upgrade)? { $($body)* }
        );)*

        #[test]
        fn what_is_stored_changes_only_with_its_snapshot() {
            use $crate::db::json::snapshot::describe;
            let all = [$(describe::<$domain>(stringify!($record))),*].join("\n");
            insta::with_settings!({ omit_expression => true }, {
                insta::assert_snapshot!("stored", all);
            });
        }
    };

    (@struct $(#[$meta:meta])* $record:ident for $domain:ty $(, $upgrade:ident)? {
        $($key:tt => $field:ident: $type:ty $(= $absence:expr)?),* $(,)?
    }) => {
        $(#[$meta])*
        #[derive(serde::Serialize, serde::Deserialize)]
        #[serde(deny_unknown_fields)]
        pub(crate) struct $record {$(
            #[serde(rename = $key, default = "crate::db::json::Field::absent")]
            #[serde(skip_serializing_if = "crate::db::json::Field::is_absent")]
            $field: $crate::db::json::Field<$type>,
        )*}

        impl $crate::db::json::HasRecord for $domain {
            type Record = $record;
            $(const UPGRADE: Option<$crate::db::json::Upgrade> = Some($upgrade);)?

            fn to_record(&self) -> $record {
                let Self { $($field),* } = self;
                $record {$(
                    $field: $crate::db::json::Field::write($field, None$(.or(Some($absence)))?),
                )*}
            }

            fn from_record(
                record: $record,
                format: u32,
            ) -> Result<Self, $crate::db::json::MissingField> {
                Ok(Self {$(
                    $field: record.$field.read($key, None$(.or(Some($absence)))?, format)?,
                )*})
            }

            #[cfg(test)]
            fn samples() -> Vec<Self> {
                vec![Self { $($field: $crate::db::json::snapshot::sample()),* }]
            }
        }
    };

    (@enum $(#[$meta:meta])* $record:ident for $domain:ty $(, $tag:tt)? {$(
        $name:tt => $variant:ident
        $(($inner:ident: $inner_type:ty))?
        $({ $($key:tt => $field:ident: $type:ty $(= $absence:expr)?),* $(,)? })?
    ),* $(,)?}) => {
        $(#[$meta])*
        #[derive(serde::Serialize, serde::Deserialize)]
        #[serde(deny_unknown_fields $(, tag = $tag)?)]
        pub(crate) enum $record {$(
            #[serde(rename = $name)]
            $variant
            $((<$inner_type as $crate::db::json::HasRecord>::Record))?
            $({$(
                #[serde(rename = $key, default = "crate::db::json::Field::absent")]
                #[serde(skip_serializing_if = "crate::db::json::Field::is_absent")]
                $field: $crate::db::json::Field<$type>,
            )*})?,
        )*}

        impl $crate::db::json::HasRecord for $domain {
            type Record = $record;

            fn to_record(&self) -> $record {
                match self {$(
                    Self::$variant $(($inner))? $({ $($field),* })? => $record::$variant
                        $(($crate::db::json::HasRecord::to_record($inner)))?
                        $({$(
                            $field: $crate::db::json::Field::write(
                                $field,
                                None$(.or(Some($absence)))?,
                            ),
                        )*})?,
                )*}
            }

            fn from_record(
                record: $record,
                _format: u32,
            ) -> Result<Self, $crate::db::json::MissingField> {
                Ok(match record {$(
                    $record::$variant $(($inner))? $({ $($field),* })? => Self::$variant
                        $(($crate::db::json::HasRecord::from_record($inner, _format)?))?
                        $({$(
                            $field: $field.read($key, None$(.or(Some($absence)))?, _format)?,
                        )*})?,
                )*})
            }

            #[cfg(test)]
            fn samples() -> Vec<Self> {
                vec![$(
                    Self::$variant
                        $(($crate::db::json::snapshot::sample::<$inner_type>()))?
                        $({ $($field: $crate::db::json::snapshot::sample()),* })?,
                )*]
            }
        }
    };
}
pub(crate) use records;
