(** The specification on small rings, worked from its definitions alone. *)

From Coq Require Import List ZArith Reals Lra.
From Plumbline Require Import Trusted.Grid.Spec Trusted.Rings Rings.Crossing Rings.Angles.
From Plumbline Require Trusted.Spec.
Import ListNotations.
Local Open Scope R_scope.

Definition diamond : list point2 := [(1, 0); (0, 1); (-1, 0); (0, -1)].

Ltac off_every_edge :=
  cbv [edges diamond last combine rev app]; rewrite !on_boundary_cons;
  repeat (apply Classical_Prop.and_not_or; split; [intros (t & _ & [= Hx Hy]); lra|]);
  apply on_boundary_nil.

Ltac right_angles :=
  assert (Hpi := PI_RGT_0); split; [|cbn; lra];
  repeat (apply Forall2_cons;
    [split; [lra|]; exists 1; rewrite ?cos_neg, ?sin_neg, cos_PI2, sin_PI2; lra|]);
  apply Forall2_nil.

Example once_counterclockwise : winds (edges diamond) (0, 0) 1.
Proof. split; [off_every_edge|]. exists (repeat (PI / 2) 4). right_angles. Qed.

Example twice_clockwise : winds (edges (rev (diamond ++ diamond))) (0, 0) (-2).
Proof. split; [off_every_edge|]. exists (repeat (- (PI / 2)) 8). right_angles. Qed.

Example no_other_number : ~ winds (edges diamond) (0, 0) 0.
Proof. now intros Hzero%(winds_unique _ _ _ _ once_counterclockwise). Qed.

Example on_the_closing_edge : on_boundary (edges diamond) (/ 2, - / 2).
Proof. apply on_boundary_cons. left. exists (/ 2). split; [|f_equal]; lra. Qed.

Example signed_areas : area (edges diamond) = 2 /\ area (edges (rev diamond)) = -2.
Proof. cbn. unfold Spec.orient2d, Spec.det2. lra. Qed.
