(** The methods of Dyadic and Sign that take a double apart, as expressions, and what they give. *)

From Coq Require Import Bool List Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Jvm.Symbolic Arith.Doubles Arith.Integers.
Local Open Scope Z_scope.

Ltac evaluate := cbn [eval apply_unary apply_binary constant_value].

Definition biased (d : double) := (bits d / 2 ^ 52) mod 2 ^ 11.
Definition exponent (d : double) := Z.max (biased d) 1 - 1075.
Definition grain (d : double) := (wrap64 (bits d - 1) / 2 ^ 52) mod 2 ^ 11 - 1075.
Definition significand (d : double) :=
  (if bits d <? 0 then -1 else 1) * (bits d mod 2 ^ 52 + Z.min (biased d) 1 * 2 ^ 52).

Lemma bounded_ranges m e : SpecFloat.bounded 53 1024 m e = true ->
  Z.pos m < 2 ^ 53 /\ -1074 <= e <= 971 /\ (2 ^ 52 <= Z.pos m \/ e = -1074).
Proof.
  intros [Hcanonical%Zeq_bool_eq Hmax%Z.leb_le]%andb_prop.
  rewrite Zpos_digits2_pos in Hcanonical. unfold SpecFloat.fexp, SpecFloat.emin in Hcanonical.
  destruct (Zdigits_correct radix2 (Z.pos m)) as [Hlow Hhigh].
  set (digits := Zdigits radix2 (Z.pos m)) in *. change (radix_val radix2) with 2 in *.
  assert (2 ^ digits <= 2 ^ 53) by (apply Z.pow_le_mono_r; lia).
  destruct (Z.eq_dec digits 53) as [Hnormal|]; [rewrite Hnormal in *|]; lia.
Qed.

(** The fields of a finite double give its value. *)
Lemma decode d : finite d ->
  raw_bits d = Long (bits d) /\ - 2 ^ 63 <= bits d < 2 ^ 63 /\ biased d < 2047 /\
  real d = dyadic (significand d) (exponent d).
Proof.
  destruct d as [s| | |s m e Hbounded]; try discriminate; intros _.
  - split; [reflexivity|]. destruct s; (repeat split; try easy); symmetry; apply Rmult_0_l.
  - split; [reflexivity|]. destruct (bounded_ranges m e Hbounded) as (Hm & He & Hnormal).
    set (d := B754_finite s m e Hbounded).
    assert (Hbits : bits d = (if s then - 2 ^ 63 else 0) + (e + 1074) * 2 ^ 52 + Z.pos m) by easy.
    assert (Hbiased : biased d = e + 1074 + Z.pos m / 2 ^ 52)
      by (unfold biased; destruct s; div_lia).
    split; [destruct s; lia|]. split; [div_lia|].
    change (real d) with (dyadic (cond_Zopp s (Z.pos m)) e). f_equal.
    + unfold significand. destruct (Z.ltb_spec (bits d) 0), s; unfold cond_Zopp; div_lia.
    + unfold exponent. div_lia.
Qed.

Lemma field_ranges d : finite d ->
  Z.abs (significand d) < 2 ^ 53 /\ -1074 <= exponent d <= 971 /\
  -1075 <= grain d <= 972 /\ (grain d <= exponent d \/ significand d = 0).
Proof.
  intros (_ & Hbits & Hbiased & _)%decode. unfold significand, grain, exponent, biased, wrap64 in *.
  destruct (bits d <? 0); div_lia.
Qed.

(** The double as a multiple of 2^unit. *)
Definition in_units (d : double) (unit : Z) := Z.shiftl (significand d) (exponent d - unit).

Lemma in_units_correct d unit : finite d -> unit <= grain d ->
  real d = dyadic (in_units d unit) unit.
Proof.
  intros Hd Hunit. destruct (decode d Hd) as (_ & _ & _ & ->). unfold in_units.
  destruct (field_ranges d Hd) as (_ & _ & _ & [Hgrain| ->]).
  - rewrite Z.shiftl_mul_pow2 by lia. apply dyadic_rescale. lia.
  - rewrite Z.shiftl_0_l. unfold dyadic. ring.
Qed.

Definition bits_expr x := Unary RawBits x.
Definition sign_mask_expr x := Binary LShr (bits_expr x) (int 63).
Definition sign_expr x :=
  Binary IAdd (Binary IAdd (Unary L2I (sign_mask_expr x)) (Unary L2I (sign_mask_expr x))) (int 1).
Definition field_expr bits := Unary L2I (Binary LAnd (Binary LShr bits (int 52)) (long 2047)).
Definition biased_expr x := field_expr (bits_expr x).
Definition exponent_expr x := Binary ISub (Binary IMax (biased_expr x) (int 1)) (int 1075).
Definition grain_expr x := Binary ISub (field_expr (Binary LSub (bits_expr x) (long 1))) (int 1075).
Definition significand_expr x :=
  Binary LMul (Binary LOr (sign_mask_expr x) (long 1))
    (Binary LAdd (Binary LAnd (bits_expr x) (long (2 ^ 52 - 1)))
       (Binary LShl (Unary I2L (Binary IMin (biased_expr x) (int 1))) (int 52))).

Definition power_expr e :=
  Unary FromBits (Binary LShl (Unary I2L (Binary IAdd e (int 1023))) (int 52)).

Lemma eval_power env x e : eval env x = Int e -> -1022 <= e <= 1023 ->
  exists power, eval env (power_expr x) = Double power /\ finite power /\ real power = pow2 e.
Proof.
  intros Hx He. unfold power_expr. evaluate. rewrite Hx. evaluate. eexists. split; [reflexivity|].
  change (52 mod 64) with 52. rewrite wrap32_small, wrap64_small by lia. unfold from_bits.
  rewrite Z.div_mul, Z.mod_mul, Z.mod_small, Z.min_r, Z.max_l by lia.
  rewrite (proj2 (Z.eqb_neq _ 2047)), (proj2 (Z.ltb_ge _ 0)) by lia.
  destruct (nearest_double_exact (0 + 1 * 2 ^ 52) (e + 1023 - 1075)) as (Fpower & -> & _).
  - unfold representable, dyadic_leb. rewrite Z.min_l, Z.sub_diag, !andb_true_iff, !Z.leb_le by lia.
    assert (0 < 2 ^ (971 - (e + 1023 - 1075))) by (apply Z.pow_pos_nonneg; lia). repeat split; lia.
  - split; [exact Fpower|]. rewrite <- dyadic_1, (dyadic_rescale 1 e (e + 1023 - 1075)) by lia.
    now replace (e - _) with 52 by lia.
Qed.

Lemma eval_field env x z : eval env x = Long z ->
  eval env (field_expr x) = Int ((z / 2 ^ 52) mod 2 ^ 11).
Proof.
  intros Hx. unfold field_expr. evaluate. rewrite Hx. evaluate. rewrite (land_mask _ 11) by easy.
  change (52 mod 64) with 52. now rewrite wrap32_small by div_lia.
Qed.

Section Fields.
Variables (env : list value) (x : expr) (d : double).
Hypothesis x_is_d : eval env x = Double d.
Hypothesis d_finite : finite d.

Let eval_bits : eval env (bits_expr x) = Long (bits d).
Proof. cbn [bits_expr eval]. rewrite x_is_d. now apply decode. Qed.

Let eval_sign_mask : eval env (sign_mask_expr x) = Long (if bits d <? 0 then -1 else 0).
Proof.
  unfold sign_mask_expr. evaluate. rewrite eval_bits. change (63 mod 64) with 63. f_equal.
  destruct (decode d d_finite) as (_ & Hbits & _), (Z.ltb_spec (bits d) 0); div_lia.
Qed.

Let biased_range : 0 <= biased d < 2048.
Proof. now apply Z.mod_pos_bound. Qed.

Let eval_biased : eval env (biased_expr x) = Int (biased d).
Proof. apply eval_field, eval_bits. Qed.

Lemma eval_exponent : eval env (exponent_expr x) = Int (exponent d).
Proof. unfold exponent_expr. evaluate. rewrite eval_biased. now rewrite wrap32_small by lia. Qed.

Lemma eval_grain : eval env (grain_expr x) = Int (grain d).
Proof.
  unfold grain_expr. evaluate.
  rewrite (eval_field _ _ (wrap64 (bits d - 1))) by (evaluate; now rewrite eval_bits).
  evaluate. now rewrite wrap32_small by div_lia.
Qed.

Lemma eval_significand : eval env (significand_expr x) = Long (significand d).
Proof.
  unfold significand_expr. evaluate. rewrite eval_sign_mask, eval_bits, eval_biased. evaluate.
  rewrite (land_mask _ 52) by easy. change (52 mod 64) with 52.
  assert (Hfraction := Z.mod_pos_bound (bits d) (2 ^ 52) eq_refl).
  rewrite (wrap64_small (_ * 2 ^ 52)), (wrap64_small (_ + _)) by lia. unfold significand. f_equal.
  destruct (bits d <? 0); [change (Z.lor _ _) with (-1) | change (Z.lor _ _) with 1];
    apply wrap64_small; lia.
Qed.

(** Sign.ofNonZero. *)
Lemma eval_sign : real d <> 0%R -> eval env (sign_expr x) = Int (sign (real d)).
Proof.
  destruct (decode d d_finite) as (_ & _ & _ & ->). intros Hnonzero.
  assert (Hm : significand d <> 0)
    by (intros Hzero; apply Hnonzero; rewrite Hzero; apply Rmult_0_l).
  unfold sign_expr. evaluate. rewrite eval_sign_mask, sign_dyadic. evaluate. f_equal.
  assert (Hfraction := Z.mod_pos_bound (bits d) (2 ^ 52) eq_refl). unfold significand in *.
  destruct (bits d <? 0); [change (wrap32 _) with (-1) | change (wrap32 _) with 1]; lia.
Qed.
End Fields.
