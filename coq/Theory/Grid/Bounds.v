(** The certificates of gappa-proofs/written/grid, restated as plain inequalities. *)
From Coq Require Import ZArith Reals Lia Lra Classical.
From Flocq Require Import Core.
From Gappa Require Import Gappa_definitions.
From Plumbline Require Export Arith.Rounding.
From Plumbline.Certificates.written.grid Require fixed offset numerator residual tolerance.
Open Scope R_scope.

Definition integer (x : R) : Prop := exists z, x = IZR z.

Lemma integer_IZR : forall z, integer (IZR z).
Proof. intros z. now exists z. Qed.

Lemma integer_plus : forall x y, integer x -> integer y -> integer (x + y).
Proof. intros x y [a ->] [b ->]. rewrite <- plus_IZR. apply integer_IZR. Qed.

Lemma integer_mult : forall x y, integer x -> integer y -> integer (x * y).
Proof. intros x y [a ->] [b ->]. rewrite <- mult_IZR. apply integer_IZR. Qed.

Lemma integer_abs : forall x, integer x -> integer (Rabs x).
Proof. intros x [a ->]. rewrite <- abs_IZR. apply integer_IZR. Qed.

(** Rounding keeps an integer as it is, or makes it a multiple of a larger power of two. *)
Lemma integer_rnd : forall x, integer x -> integer (rnd x).
Proof.
  intros x [z ->].
  destruct (Z_le_gt_dec (cexp radix2 (FLT_exp (-1074) 53) (IZR z)) 0) as [Hfine | Hcoarse].
  - rewrite round_generic; [apply integer_IZR | apply valid_rnd_N |].
    apply generic_format_F2R' with (f := Float radix2 z 0); [apply Rmult_1_r | now intros _].
  - unfold round, F2R. cbn [Defs.Fnum Defs.Fexp]. rewrite <- IZR_Zpower by lia.
    apply integer_mult; apply integer_IZR.
Qed.

#[export] Hint Resolve integer_IZR integer_plus integer_mult integer_abs integer_rnd : integer.

Lemma FIX_multiple : forall x e, integer x -> FIX (bpow radix2 e * x) e.
Proof. intros x e [z ->]. exists (Float2 z e). split; [apply Rmult_comm | reflexivity]. Qed.

Lemma FIX_integer : forall x, integer x -> FIX x 0.
Proof. intros x Hx. rewrite <- (Rmult_1_l x). now apply (FIX_multiple x 0). Qed.

(** Gappa bounds errors in units of a nonzero scale. This covers a scale of zero too. *)
Lemma scaled_bound : forall error c scale, 0 < c -> 0 <= scale ->
  (forall s, scale < s -> - c <= error / s <= c) -> Rabs error <= c * scale.
Proof.
  intros error c scale Hc Hscale Hbound. apply Rnot_lt_le. intros Hlarge.
  set (s := (scale + Rabs error / c) / 2).
  assert (Hmiddle : 2 * c * s = c * scale + Rabs error) by (unfold s; field; lra).
  assert (Hs : scale < s) by nra. specialize (Hbound s Hs).
  assert (Herror : error = error / s * s) by (field; lra).
  assert (Hsmall : Rabs error <= c * s) by (apply Rabs_le; nra). lra.
Qed.

Lemma within_scale : forall x s, Rabs x < s -> -1 <= x / s <= 1.
Proof.
  intros x s [Hlow Hhigh]%Rabs_lt_inv.
  assert (Hx : x = x / s * s) by (field; lra). nra.
Qed.

(** Shows the ends of Gappa's intervals as numerals. *)
Ltac numerals := cbv - [Rle Rlt Rabs Rplus Rminus Rmult Rdiv Rinv Ropp IZR round Znearest FLT_exp].

(** A certificate refutes its hypotheses joined with the negated goal. *)
Ltac certified_by certificate :=
  apply NNPP; intros Hfalse; apply certificate;
  try (intros; field; assumption);
  repeat match goal with
  | |- FIX _ _ => fail 1
  | |- BND _ _ => fail 1
  | |- _ => split
  end;
  try (apply FIX_integer; assumption); try assumption.

Theorem offset_error : forall n d l,
  integer n -> integer d -> 1 <= Rabs d <= 2 ^ 63 -> 0 <= n / d <= 1 -> Rabs l <= 2 ^ 30 ->
  Rabs (rnd (rnd l * rnd (rnd n / rnd d)) - l * (n / d)) <= 3 / 2 ^ 22.
Proof.
  intros n d l Hn Hd Hsize Hfraction Hl%Rabs_le_inv.
  certified_by (offset.l1 n d l); numerals; try lra.
  intros Hbound. apply Hfalse, Rabs_le. revert Hbound. numerals. lra.
Qed.

(** The sum of three products as the filter evaluates it. *)
Definition dot (a1 b1 a2 b2 a3 b3 : R) : R :=
  rnd (rnd (rnd (rnd a1 * rnd b1) + rnd (rnd a2 * rnd b2)) + rnd (rnd a3 * rnd b3)).

Theorem numerator_error : forall a1 b1 a2 b2 a3 b3,
  integer a1 -> integer b1 -> integer a2 -> integer b2 -> integer a3 -> integer b3 ->
  Rabs (dot a1 b1 a2 b2 a3 b3 - (a1 * b1 + a2 * b2 + a3 * b3))
  <= 23 / 2 ^ 54 * (Rabs (a1 * b1) + Rabs (a2 * b2) + Rabs (a3 * b3)).
Proof.
  intros a1 b1 a2 b2 a3 b3 Ha1 Hb1 Ha2 Hb2 Ha3 Hb3.
  apply scaled_bound; [lra | split_Rabs; lra |]. intros s Hs.
  assert (Hnonzero : s <> 0) by (split_Rabs; lra).
  certified_by (fun H => numerator.l1 s a1 b1 a2 b2 H a3 b3); numerals;
    try (rewrite !Rmult_1_r; apply within_scale; clear Hfalse; split_Rabs; lra).
  intros Hbound. apply Hfalse. revert Hbound. numerals. lra.
Qed.

Theorem residual_error : forall n k d, integer n -> integer k -> integer d ->
  Rabs (rnd (n - rnd (k * rnd d)) - (n - k * d)) <= 7 / 2 ^ 54 * (Rabs n + Rabs (n - k * d)).
Proof.
  intros n k d Hn Hk Hd.
  apply scaled_bound; [lra | split_Rabs; lra |]. intros s Hs.
  assert (Hnonzero : s <> 0) by (split_Rabs; lra).
  certified_by (residual.l1 s n k d); numerals;
    try (rewrite !Rmult_1_r; apply within_scale; clear Hfalse; split_Rabs; lra).
  intros Hbound. apply Hfalse. revert Hbound. numerals. lra.
Qed.

Theorem tolerance_error : forall x, integer (2 ^ 49 * x) -> Rabs (rnd x - x) <= / 2 ^ 53 * Rabs x.
Proof.
  intros x Hx. certified_by (tolerance.l1 x).
  - replace x with (bpow radix2 (-49) * (2 ^ 49 * x)) by (numerals; lra). now apply FIX_multiple.
  - intros (e & He & Hrounded). apply Hfalse.
    replace (rnd x - x) with (e * x) by (change (rnd x = x * (1 + e)) in Hrounded; lra).
    rewrite Rabs_mult. apply Rmult_le_compat_r; [apply Rabs_pos |].
    apply Rabs_le. revert He. numerals. lra.
Qed.

Theorem fixed_error : forall n d, 1 <= Rabs d <= 2 ^ 53 -> Rabs (n * (16384 / d)) <= 2 ^ 50 ->
  Rabs (rnd (rnd (n * rnd (16384 / d)) + 6755399441063938) - (n * (16384 / d) + 6755399441063938))
  <= 1.
Proof.
  intros n d Hd Hsize%Rabs_le_inv. certified_by (fixed.l1 d n); numerals; try lra.
  intros Hbound. apply Hfalse, Rabs_le. revert Hbound. numerals. lra.
Qed.
