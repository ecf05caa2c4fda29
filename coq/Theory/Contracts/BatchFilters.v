(** The error bound of the batch filters, over integers. *)

From Coq Require Import List Reals ZArith.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Import Stages.BatchFilter.
From Plumbline Require Export Contracts.Filters.
Local Open Scope Z_scope.

Theorem batch_error c inputs k xs :
  let threshold := value_of xs (batch_threshold c inputs k) in
  batch_filter_suits c inputs k = true -> length xs = arity c ->
  finite (computed_double c xs) /\ finite threshold ->
  each_finite xs /\ integer_error c xs <= scaled threshold (scaling c).
Proof.
  intros threshold Hsuits Harity [Fdet Fthreshold].
  assert (Herror := batch_filter_error_bound c inputs k Hsuits xs Fdet Fthreshold).
  now destruct (covers_intro c xs threshold (fun P => P)) as (? & _ & _ & ?).
Qed.

(** The steps write some sums as a - -b. *)
Ltac by_batch general :=
  cbv - [dneg dadd dsub dmul Babs nearest_double finite units scaled Z.add Z.sub Z.mul Z.abs Z.le];
  unfold dneg; rewrite ?dsub_opposite; by_instance general.
