(** The generic theorem of each stage, for the files in Theorems/ to instantiate. *)

From Plumbline Require Export Stages.NormFilter Stages.Filter Stages.StaticFilter Stages.SmallInteger
  Stages.Interval Stages.FixedWidth Stages.Exact Stages.Cascade.
