(** Long arithmetic that does not overflow, and the bit tricks of LongVectors. *)
From Coq Require Import ZArith Lia Bool.
From Plumbline Require Import Trusted.Jvm.Values Arith.Integers Grid.Geometry.
Open Scope Z_scope.

Definition bounded (limit z : Z) : Prop := Z.abs z <= limit.

Section Bounds.
Variables l m a b : Z.
Hypotheses (Ha : bounded l a) (Hb : bounded m b).

Lemma bounded_opp : bounded l (- a).
Proof. clear Hb. unfold bounded in *. lia. Qed.

Lemma bounded_add : bounded (l + m) (a + b).
Proof. unfold bounded in *. lia. Qed.

Lemma bounded_sub : bounded (l + m) (a - b).
Proof. unfold bounded in *. lia. Qed.

Lemma bounded_mul : bounded (l * m) (a * b).
Proof. unfold bounded in *. rewrite Z.abs_mul. apply Z.mul_le_mono_nonneg; lia. Qed.

Lemma bounded_if : forall test : bool, bounded (Z.max l m) (if test then a else b).
Proof. unfold bounded in *. intros []; lia. Qed.

Lemma bounded_div : forall d, 0 < d -> bounded (l / d + 1) (a / d).
Proof. clear Hb. unfold bounded in *. intros d Hd. Z.div_mod_to_equations. nia. Qed.

Lemma bounded_quotient : forall d, bounded l (a / d).
Proof.
  clear Hb. unfold bounded in *. intros d. destruct (Z.eq_dec d 0) as [-> | Hd].
  - rewrite Zdiv_0_r. lia.
  - Z.div_mod_to_equations. nia.
Qed.

Lemma bounded_weaken : forall limit, (l <=? limit) = true -> bounded limit a.
Proof. clear Hb. unfold bounded in *. lia. Qed.

End Bounds.

Lemma bounded_mod : forall a d, 0 < d -> bounded d (a mod d).
Proof. intros a d Hd. pose proof (Z.mod_pos_bound a d Hd). unfold bounded. lia. Qed.

Lemma bounded_self : forall a, bounded (Z.abs a) a.
Proof. intros a. apply Z.le_refl. Qed.

(** Interval arithmetic: a proof of [bounded _ e], from the newest hypotheses on its parts. *)
Ltac bound_of e :=
  let binary lemma a b :=
    let Ha := bound_of a in let Hb := bound_of b in constr:(lemma _ _ a b Ha Hb) in
  lazymatch goal with
  | H : bounded _ e |- _ => H
  | _ =>
    lazymatch e with
    | ?a + ?b => binary bounded_add a b
    | ?a - ?b => binary bounded_sub a b
    | ?a * ?b => binary bounded_mul a b
    | if ?test then ?a else ?b => let H := binary bounded_if a b in constr:(H test)
    | - ?a => let H := bound_of a in constr:(bounded_opp _ a H)
    | ?a / ?d => let H := bound_of a in constr:(bounded_div _ a H d eq_refl)
    | ?a mod ?d => constr:(bounded_mod a d eq_refl)
    | Z0 => constr:(bounded_self e)
    | Zpos _ => constr:(bounded_self e)
    | Zneg _ => constr:(bounded_self e)
    | 2 ^ _ => constr:(bounded_self e)
    end
  end.

Ltac bound :=
  unfold pick2, pick3, determinant, cross;
  lazymatch goal with
  | |- bounded _ ?e => let H := bound_of e in apply (bounded_weaken _ e H); vm_compute; reflexivity
  end.

Lemma wrap64_bounded : forall z, bounded (2 ^ 63 - 1) z -> wrap64 z = z.
Proof. unfold bounded. intros z Hz. apply wrap64_small. lia. Qed.

(** Removes, innermost first, each wrap-around that the hypotheses rule out. *)
Ltac no_overflow :=
  repeat match goal with
  | |- context [wrap64 ?e] =>
    lazymatch e with
    | context [wrap64 _] => fail
    | _ => rewrite (wrap64_bounded e) by bound
    end
  end.

(** One operand of [excessOfTwo] or [excessOfThree]. *)
Lemma no_excess : forall limit a, limit = 2 ^ Z.log2 limit ->
  Z.land (a + limit) (-2 * limit) = 0 -> bounded limit a.
Proof.
  intros limit a Hpower. pose proof (Z.log2_nonneg limit) as Hlog.
  assert (Hdouble : 2 ^ (Z.log2 limit + 1) = 2 * limit) by (rewrite Z.pow_add_r; lia).
  replace (-2 * limit) with (Z.lnot (Z.ones (Z.log2 limit + 1)))
    by (rewrite Z.ones_equiv; unfold Z.lnot; lia).
  rewrite <- Z.ldiff_land, Z.ldiff_ones_r, Z.shiftl_eq_0_iff, Z.shiftr_div_pow2, Hdouble by lia.
  rewrite Z.div_small_iff by lia. unfold bounded. lia.
Qed.

Lemma sign_bit : forall d, bounded (2 ^ 62) d -> Z.lor (d / 2 ^ 63) 1 = if d <? 0 then -1 else 1.
Proof.
  unfold bounded. intros d Hd. destruct (Z.ltb_spec d 0) as [Hnegative | Hpositive].
  - now replace (d / 2 ^ 63) with (-1) by (Z.div_mod_to_equations; lia).
  - now rewrite Z.div_small by lia.
Qed.

(** The test of [areFractions]. *)
Lemma fractions_test : forall a b d,
  let sign := if d <? 0 then -1 else 1 in
  0 <= Z.lor (Z.lor (Z.lor (Z.lor (sign * a) (sign * b)) (sign * d - sign * a))
         (sign * d - sign * b)) (sign * d - 1)
  <-> is_fraction a d && is_fraction b d && negb (d =? 0) = true.
Proof.
  intros a b d. cbv zeta. rewrite !Z.lor_nonneg. unfold is_fraction.
  destruct (Z.ltb_spec d 0); lia.
Qed.

Lemma low_bit : forall z, Z.land z 1 = z mod 2.
Proof. intros z. now apply (land_mask z 1). Qed.

Lemma low_half : forall z, Z.land z 4294967295 = z mod 2 ^ 32.
Proof. intros z. now apply (land_mask z 32). Qed.
