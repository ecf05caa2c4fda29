(** The helpers of LongVectors that branch. The others are inlined where they are called. *)
From Coq Require Import List ZArith Lia Bool.
From Plumbline Require Import Grid.Geometry Grid.Longs Grid.Execution Bytecode.Grid.
Import ListNotations.
Open Scope Z_scope.

Lemma component2d_result : forall axis x y,
  execute LongVectors_component2d [Int axis; Long x; Long y] = Returned (Long (pick2 axis x y)).
Proof. intros. enter LongVectors_component2d. unfold pick2. now destruct (axis =? 0). Qed.

Lemma component3d_result : forall axis x y z, 0 <= axis <= 2 ->
  execute LongVectors_component3d [Int axis; Long x; Long y; Long z]
  = Returned (Long (pick3 axis x y z)).
Proof.
  intros axis x y z Haxis. now assert (axis = 0 \/ axis = 1 \/ axis = 2) as [-> | [-> | ->]] by lia.
Qed.

Lemma turned_result : forall axis x y, bounded (2 ^ 32) x ->
  execute LongVectors_turned [Int axis; Long x; Long y] = Returned (Long (pick2 axis y (- x))).
Proof.
  intros axis x y Hx. enter LongVectors_turned. no_overflow. unfold pick2. now destruct (axis =? 0).
Qed.

Lemma crossComponent_result : forall axis ax ay az bx by' bz,
  bounded (2 ^ 30) ax -> bounded (2 ^ 30) ay -> bounded (2 ^ 30) az ->
  bounded (2 ^ 30) bx -> bounded (2 ^ 30) by' -> bounded (2 ^ 30) bz ->
  execute LongVectors_crossComponent
    [Int axis; Long ax; Long ay; Long az; Long bx; Long by'; Long bz]
  = Returned (Long (pick3 axis (cross ay az by' bz) (cross az ax bz bx) (cross ax ay bx by'))).
Proof.
  intros. enter LongVectors_crossComponent. no_overflow. unfold pick3.
  now destruct (axis =? 0), (axis =? 1).
Qed.

(** [areFractions] tells whether the denominator is nonzero and both quotients lie in [0, 1]. *)
Theorem areFractions_result : forall a b d,
  bounded (2 ^ 61) a -> bounded (2 ^ 61) b -> bounded (2 ^ 61) d ->
  execute LongVectors_areFractions [Long a; Long b; Long d]
  = Returned (Int (Z.b2z (is_fraction a d && is_fraction b d && negb (d =? 0)))).
Proof.
  intros a b d Ha Hb Hd. enter LongVectors_areFractions.
  change (63 mod 64) with 63. rewrite sign_bit by bound. no_overflow. rewrite compare_lt.
  pose proof (fractions_test a b d) as Htest. cbv zeta in Htest.
  destruct (_ && _ && _), (Z.lor (Z.lor _ _) _ <? 0) eqn:Hsign; easy || lia.
Qed.
