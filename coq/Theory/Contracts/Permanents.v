(** The error bound of the permanent filter, over integers. *)

From Coq Require Import List Reals ZArith.
From Plumbline Require Import Stages.PermanentFilter.
From Plumbline Require Export Contracts.Filters.

Theorem permanent_filter_error c floor m e xs :
  let threshold := value_of xs (permanent_threshold c floor m e) in
  permanent_suits c floor m e = true -> length xs = arity c ->
  less threshold (dabs (computed_double c xs)) = true -> covers c xs threshold (fun P => P).
Proof.
  intros threshold [Uthreshold Hbound]%(permanent_bounds c floor m e xs) Harity Hless.
  assert (Fthreshold := less_finite _ _ Uthreshold Hless). destruct (Hbound Fthreshold).
  now apply covers_intro.
Qed.
