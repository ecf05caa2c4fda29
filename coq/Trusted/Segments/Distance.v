(** When points and closed segments are within a distance of each other. *)
From Coq Require Import Reals.
From Plumbline Require Import Trusted.Jvm.Semantics Trusted.Grid.Spec.
Local Open Scope R_scope.

Definition distance (a b : point2) : R := sqrt (squared_distance2 a b).

Definition point_within (p q r : point2) (d : R) : Prop :=
  exists a, on_segment p q a /\ distance a r <= d.

Definition segments_within (p q r s : point2) (d : R) : Prop :=
  exists a b, on_segment p q a /\ on_segment r s b /\ distance a b <= d.

(** The Java boolean that says whether the claim holds. *)
Definition gives_truth (claim : Prop) (o : outcome) : Prop :=
  (claim /\ o = Returned (Int 1)) \/ (~ claim /\ o = Returned (Int 0)).
