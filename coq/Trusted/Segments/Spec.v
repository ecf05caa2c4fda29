(** The four ways in which closed segments can meet. They exclude each other. *)
From Coq Require Import List ZArith.
From Plumbline Require Import Trusted.Grid.Spec.
Import ListNotations.

Section Relations.
Variables p q r s : point2.

Definition common (c : point2) : Prop := on_segment p q c /\ on_segment r s c.

Definition disjoint : Prop := forall c, ~ common c.
Definition crossing : Prop := exists c, unique common c /\ ~ In c [p; q; r; s].
Definition touching : Prop := exists c, unique common c /\ In c [p; q; r; s].
Definition overlapping : Prop := exists c d, common c /\ common d /\ c <> d.

(** The meaning of each constant of [SegmentClassifier]. *)
Definition related (code : Z) : Prop :=
  match code with
  | 0 => disjoint
  | 1 => crossing
  | 2 => touching
  | 3 => overlapping
  | _ => False
  end%Z.

End Relations.
