(** The generic theorem of each stage, for the files in Theorems/ to instantiate. *)

From Plumbline Require Export Stages.SquaredNorm Stages.Filter
  Stages.SmallInteger Stages.SingleLimb Stages.Interval Stages.FixedWidth Stages.WideRange
  Stages.Exact Stages.Cascade.

(** Matching a statement with its generic form must never look inside the arithmetic, which would
    take exponential time. *)
#[global] Strategy 1000
  [dadd dsub dmul dsqrt nearest_double BinarySingleNaN.Babs real less dyadic Rdefinitions.IZR].
