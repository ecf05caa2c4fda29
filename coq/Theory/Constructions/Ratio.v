(** Class Ratio: the double nearest to a ratio of integers times a power of two. *)

From Coq Require Import Bool List Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Constructions.Terms.
Import ListNotations.
Local Open Scope Z_scope.

Definition scaled_up (a shift : Z) := a * 2 ^ Z.max shift 0.

Lemma scaled_positive a shift : 0 < a -> 0 < scaled_up a shift.
Proof. intros Ha. apply Z.mul_pos_pos; [easy | apply Z.pow_pos_nonneg; lia]. Qed.

Definition ratio (a b : Z) : R := (IZR a / IZR b)%R.

Lemma scaled_ratio a b shift : 0 < b ->
  ratio (scaled_up a shift) (scaled_up b (- shift)) = (ratio a b * pow2 shift)%R.
Proof.
  intros Hb%IZR_lt. unfold ratio, scaled_up. rewrite !mult_IZR, !(IZR_Zpower radix2) by lia.
  replace (Z.max shift 0) with (shift + Z.max (- shift) 0) by lia. rewrite bpow_plus.
  generalize (bpow_gt_0 radix2 (Z.max (- shift) 0)). intros. field. lra.
Qed.

Lemma ratio_compare a b z : 0 < b -> Rcompare (ratio a b) (IZR z) = (a ?= z * b).
Proof.
  intros Hb%IZR_lt. rewrite <- (Rcompare_mult_r (IZR b)), <- Rcompare_IZR, mult_IZR by easy.
  f_equal. unfold ratio. field. lra.
Qed.

Definition bit_length (a : Z) := Z.log2_up (a + 1).

Lemma bit_length_bounds a : 0 < a -> (pow2 (bit_length a - 1) <= IZR a < pow2 (bit_length a))%R.
Proof.
  intros Ha. unfold bit_length. generalize (Z.log2_up_spec (a + 1)), (Z.log2_up_pos (a + 1)).
  rewrite <- Z.sub_1_r. intros. rewrite <- !(IZR_Zpower radix2) by lia.
  change (radix_val radix2) with 2. split; [apply IZR_le | apply IZR_lt]; lia.
Qed.

(** The lengths give the binary magnitude of a ratio within one, and a comparison settles it. *)
Definition magnitude (a b : Z) :=
  let k := bit_length a - bit_length b in
  k + Z.min (comparison_value (scaled_up a (- k) ?= scaled_up b k) + 1) 1.

Lemma magnitude_bounds a b : 0 < a -> 0 < b ->
  (pow2 (magnitude a b - 1) <= ratio a b < pow2 (magnitude a b))%R.
Proof.
  intros Ha Hb. unfold magnitude. set (k := bit_length a - bit_length b).
  assert (Hcompare := ratio_compare (scaled_up a (- k)) _ 1 (scaled_positive b (- - k) Hb)).
  rewrite scaled_ratio, Z.opp_involutive, Z.mul_1_l in Hcompare by easy. rewrite <- Hcompare.
  rewrite <- (Rcompare_mult_r (pow2 k)), Rmult_assoc, <- bpow_plus, Z.add_opp_diag_l, Rmult_1_r,
    Rmult_1_l
    by apply bpow_gt_0.
  assert (Hwide : (pow2 (k - 1) <= ratio a b < pow2 (k + 1))%R).
  { destruct (bit_length_bounds a Ha) as [La Ua], (bit_length_bounds b Hb) as [Lb Ub].
    apply IZR_lt in Hb.
    replace (bit_length a - 1) with (k - 1 + bit_length b) in La by lia.
    replace (bit_length a) with (k + 1 + (bit_length b - 1)) in Ua by lia.
    rewrite bpow_plus in La, Ua.
    replace (IZR a) with (ratio a b * IZR b)%R in La, Ua by (unfold ratio; field; lra).
    generalize (bpow_gt_0 radix2 (k - 1)), (bpow_gt_0 radix2 (k + 1)). clear Hcompare. intros.
    split; [apply Rmult_le_reg_r with (IZR b) | apply Rmult_lt_reg_r with (IZR b)]; nra. }
  destruct (Rcompare_spec (ratio a b) (pow2 k)); cbn [comparison_value].
  - change (Z.min _ 1) with 0. rewrite Z.add_0_r. lra.
  - change (Z.min _ 1) with 1. rewrite Z.add_simpl_r. lra.
  - change (Z.min _ 1) with 1. rewrite Z.add_simpl_r. lra.
Qed.

(** Rounds halves up, and takes one off again if that made a tie odd. *)
Definition nearest_integer (a b : Z) :=
  let up := (2 * a + b) / (2 * b) in up - Z.land up (1 - Z.sgn (2 * a + b - up * (2 * b))).

Lemma nearest_integer_correct a b : 0 < b -> nearest_integer a b = ZnearestE (ratio a b).
Proof.
  intros Hb. unfold nearest_integer. set (up := _ / _).
  assert (Hup : 0 <= 2 * a + b - up * (2 * b) < 2 * b) by (subst up; div_lia). clearbody up.
  assert (Htwice : forall z, Rcompare (2 * ratio a b) (IZR z) = (2 * a ?= z * b)).
  { intros z. rewrite <- ratio_compare by easy. unfold ratio. rewrite mult_IZR. f_equal.
    unfold Rdiv. ring. }
  assert (Hhigh : (2 * ratio a b < IZR (2 * up + 1))%R) by (apply Rcompare_Lt_inv; rewrite Htwice;
    apply Z.compare_lt_iff; lia).
  rewrite plus_IZR, mult_IZR in Hhigh.
  destruct (Z.sgn_spec (2 * a + b - up * (2 * b))) as [[Hgap ->]|[[Htie ->]|[]]]; [| |lia].
  - assert (Hlow : (IZR (2 * up - 1) < 2 * ratio a b)%R) by (apply Rcompare_Gt_inv; rewrite Htwice;
      apply Z.compare_gt_iff; lia).
    rewrite minus_IZR, mult_IZR in Hlow. rewrite Z.land_0_r, Z.sub_0_r. symmetry.
    apply Znearest_imp, Rabs_lt. lra.
  - assert (Hhalf : (2 * ratio a b = IZR (2 * up - 1))%R) by (apply Rcompare_Eq_inv; rewrite Htwice;
      apply Z.compare_eq_iff; lia).
    rewrite minus_IZR, mult_IZR in Hhalf. unfold Znearest.
    rewrite (Zfloor_imp (up - 1)), (Zceil_imp up), Rcompare_Eq by (rewrite ?plus_IZR, ?minus_IZR;
      lra).
    rewrite (land_mask _ 1), Z.even_sub by easy. change (2 ^ 1) with 2. rewrite Zmod_even.
    destruct (Z.even up); cbn; lia.
Qed.

Definition unit_of (a b e : Z) := Z.max (magnitude a b + e - 53) (-1074).
Definition units_in (a b e : Z) :=
  nearest_integer (scaled_up a (e - unit_of a b e)) (scaled_up b (unit_of a b e - e)).

Lemma rounded_ratio a b e : 0 < a -> 0 < b -> let x := (ratio a b * pow2 e)%R in
  (0 < x)%R /\ rnd x = dyadic (units_in a b e) (unit_of a b e) /\ 0 <= units_in a b e <= 2 ^ 53 /\
  (971 < unit_of a b e -> (pow2 1024 <= rnd x)%R).
Proof.
  intros Ha Hb x. destruct (magnitude_bounds a b Ha Hb) as [Hlow Hhigh].
  assert (He := bpow_gt_0 radix2 e).
  assert (Hx : (pow2 (magnitude a b + e - 1) <= x < pow2 (magnitude a b + e))%R).
  { rewrite Z.add_sub_swap, !(bpow_plus _ _ e). subst x. nra. }
  assert (Hpositive : (0 < x)%R) by (eapply Rlt_le_trans; [apply bpow_gt_0 | apply Hx]).
  assert (Hunits : units_in a b e = ZnearestE (x * pow2 (- unit_of a b e))).
  { unfold units_in. rewrite nearest_integer_correct by now apply scaled_positive.
    replace (unit_of a b e - e) with (- (e - unit_of a b e)) by lia. rewrite scaled_ratio by easy.
    unfold Z.sub. now rewrite bpow_plus, <- Rmult_assoc. }
  rewrite Hunits. split; [exact Hpositive|]. split; [|split].
  - unfold round, scaled_mantissa, cexp. now rewrite (mag_unique_pos _ _ _ Hx).
  - assert (Hscale := bpow_gt_0 radix2 (- unit_of a b e)).
    rewrite <- (Zrnd_IZR ZnearestE 0), <- (Zrnd_IZR ZnearestE (2 ^ 53)).
    split; apply Zrnd_le; try typeclasses eauto; [nra|].
    apply Rle_trans with (pow2 (magnitude a b + e) * pow2 (- unit_of a b e))%R; [nra|].
    rewrite <- bpow_plus. apply (bpow_le radix2 _ 53). unfold unit_of. lia.
  - intros Hlarge. apply round_ge_generic; try typeclasses eauto;
      [now apply generic_format_FLT_bpow|].
    eapply Rle_trans; [|apply Hx]. apply bpow_le. unfold unit_of in Hlarge. lia.
Qed.

Lemma rnd_units m e : 0 <= m <= 2 ^ 53 -> -1074 <= e -> rnd (dyadic m e) = dyadic m e.
Proof.
  intros Hm He. destruct (Z.eq_dec m (1 * 2 ^ 53)) as [->|]; [rewrite <- dyadic_shift by easy|];
    apply rnd_dyadic; lia.
Qed.

(** m * 2^low * 2^high, of which only the last product can round, and then only by overflow. *)
Lemma scaled_is_nearest x m low high (first second : double) : (0 < x)%R ->
  rnd x = dyadic m (low + high) -> 0 <= m <= 2 ^ 53 -> -1074 <= low <= 900 -> -1074 <= low + high ->
  finite first -> real first = pow2 low -> finite second -> real second = pow2 high ->
  is_nearest x (nearest_double m 0 ⊗ first ⊗ second).
Proof.
  intros Hx Hrounded Hm Hlow Hsum Ffirst Hfirst Fsecond Hsecond.
  assert (Hsmall : forall e, -1074 <= e <= 900 -> (Rabs (rnd (dyadic m e)) < pow2 1024)%R).
  { intros e He. rewrite rnd_units by lia. apply (F2R_lt_bpow radix2 (Float radix2 m e)).
    cbn [Fnum Fexp].
    apply Z.lt_le_trans with (2 ^ 54); [lia | apply (Z.pow_le_mono_r 2); lia]. }
  assert (Hpower : forall d e, real d = pow2 e -> Bsign d = false).
  { intros d e Hd. generalize (bpow_gt_0 radix2 e). intros.
    rewrite sign_of_nonzero; [apply Rlt_bool_false|]; lra. }
  generalize (binary_normalize_correct 53 1024 _ _ mode_NE m 0 false). cbv zeta.
  rewrite Rlt_bool_true by now apply (Hsmall 0). fold (nearest_double m 0).
  intros (Hunits & Funits & Sunits).
  change (real (nearest_double m 0) = rnd (dyadic m 0)) in Hunits.
  rewrite rnd_units in Hunits by lia.
  rewrite <- (F2R_0 radix2 0), Rcompare_F2R in Sunits.
  generalize (operation_rounds Times _ _ Funits Ffirst). cbn [on_reals on_doubles].
  rewrite Hunits, Hfirst, dyadic_scale. intros [Fpart Hpart]; [now apply Hsmall|].
  rewrite rnd_units in Hpart by lia.
  assert (Spart : unsigned (nearest_double m 0 ⊗ first)).
  { apply unsigned_mul. rewrite (Hpower _ _ Hfirst), Sunits.
    destruct (Z.compare_spec m 0); (reflexivity || lia). }
  unfold is_nearest. rewrite (Rlt_bool_false x) by lra.
  split; [apply unsigned_mul; now rewrite (Hpower _ _ Hsecond)|].
  generalize (Bmult_correct 53 1024 _ _ mode_NE (nearest_double m 0 ⊗ first) second).
  fold (real second) (real (nearest_double m 0 ⊗ first)) (dmul (nearest_double m 0 ⊗ first) second).
  change (round radix2 _ (round_mode _)) with rnd.
  rewrite Hpart, Hsecond, dyadic_scale, Z.add_0_l, rnd_units, Hrounded, Fpart, Fsecond, Spart,
    (Hpower _ _ Hsecond) by lia.
  destruct (Rlt_bool _ _); [now intros (? & ? & _)|]. destruct (_ ⊗ second); try discriminate.
  now intros [= ->].
Qed.

Lemma opposite_is_nearest x d : (0 < x)%R -> is_nearest x d -> is_nearest (- x) (Bopp d).
Proof.
  unfold is_nearest. intros Hx.
  rewrite round_NE_opp, Rabs_Ropp, (Rlt_bool_false x), (Rlt_bool_true (- x)) by lra.
  destruct (Rlt_bool _ _); intros [Hsign Hd]; [|now subst d]. destruct Hd as [Fd <-].
  unfold finite, real. rewrite is_finite_Bopp, B2R_Bopp.
  destruct d; try discriminate; cbn in Hsign; now subst.
Qed.

Definition scaled_expr a shift := Binary BigShl a (Binary IMax shift (int 0)).

Definition magnitude_expr a b :=
  let k := Binary ISub (Unary BigBitLength a) (Unary BigBitLength b) in
  Binary IAdd k (Binary IMin (Binary IAdd (Binary BigCmp (scaled_expr a (Unary INeg k))
    (scaled_expr b k)) (int 1)) (int 1)).

Definition positive_tree : tree :=
  let unit := Binary IMax (Binary ISub (Binary IAdd (magnitude_expr (Arg 0) (Arg 1)) (Arg 2))
    (int 53)) (int (-1074)) in
  let (a, b) := (scaled_expr (Arg 0) (Binary ISub (Arg 2) unit),
    scaled_expr (Arg 1) (Binary ISub unit (Arg 2))) in
  let (raised, twice) := (Binary BigAdd (Binary BigShl a (int 1)) b, Binary BigShl b (int 1)) in
  let up := Binary BigDivide raised twice in
  let tie := Binary ISub (int 1) (Unary BigSignum (Binary BigSub raised (Binary BigMul up twice)))
    in
  let units := Binary LSub (Unary BigLongValue up) (Binary LAnd (Unary BigLongValue up)
    (Unary I2L tie)) in
  let half := Binary IShr unit (int 1) in
  Branch IfGt unit (int 971) (Answer (Unary FromBits (long (2047 * 2 ^ 52))))
    (Require up (Answer (Binary DMul (Binary DMul (Unary L2D units) (power_expr half))
      (power_expr (Binary ISub unit half))))).

Lemma eval_scaled env a shift x s : eval env a = Big x -> eval env shift = Int s ->
  eval env (scaled_expr a shift) = Big (scaled_up x s).
Proof. intros Ha Hs. unfold scaled_expr. evaluate. rewrite Ha, Hs. evaluate.
  now rewrite Z.shiftl_mul_pow2 by lia. Qed.

(** So that no count of bits overflows an int. *)
Definition is_short (a : Z) := exists bits, 0 <= bits <= 1000000 /\ Z.abs a <= 2 ^ bits.

Lemma short_length a : 0 < a -> is_short a -> 0 <= bit_length a <= 1000001.
Proof.
  intros Ha (bits & Hbits & Hle). split; [apply Z.log2_up_nonneg|].
  apply Z.le_trans with (bits + 1); [|lia].
  apply Z.log2_up_le_pow2; [lia|]. rewrite Z.pow_add_r by lia. lia.
Qed.

Lemma follow_positive a b e : 0 < a -> 0 < b -> is_short a -> is_short b -> Z.abs e <= 1000000 ->
  exists d, follow [Big a; Big b; Int e] positive_tree = Returned (Double d) /\
    is_nearest (ratio a b * pow2 e) d.
Proof.
  intros Ha Hb La%short_length Lb%short_length He; try assumption. set (env := [_; _; _]).
  assert (Hrange : Z.abs (magnitude a b) <= 1000002) by (unfold magnitude; destruct (_ ?= _);
    cbn [comparison_value]; lia).
  assert (Hmagnitude : eval env (magnitude_expr (Arg 0) (Arg 1)) = Int (magnitude a b)).
  { unfold magnitude_expr, magnitude. set (k := Binary ISub _ _).
    assert (Hk : eval env k = Int (bit_length a - bit_length b)).
    { cbn [k eval env nth apply_unary apply_binary]. rewrite !(proj2 (Z.ltb_ge _ 0)) by lia.
      fold (bit_length a) (bit_length b). now rewrite wrap32_small by lia. }
    clearbody k. evaluate. rewrite (eval_scaled env (Arg 1) k b _ eq_refl Hk), Hk.
    rewrite (eval_scaled env (Arg 0) _ a (- (bit_length a - bit_length b)) eq_refl)
      by (evaluate; rewrite Hk; evaluate; now rewrite wrap32_small by lia).
    evaluate. set (order := comparison_value _).
    assert (-1 <= order <= 1) by (subst order;
      generalize (scaled_up b (bit_length a - bit_length b)); intros y; now case (_ ?= y)).
    now rewrite (wrap32_small (order + 1)), wrap32_small by lia. }
  cbv beta iota zeta delta [positive_tree]. set (unit := Binary IMax (Binary ISub _ (int 53)) _).
  assert (Hunit : eval env unit = Int (unit_of a b e)).
  { unfold unit. evaluate. rewrite Hmagnitude. cbn [env nth apply_binary].
    now rewrite (wrap32_small (_ + e)), wrap32_small by lia. }
  clearbody unit. destruct (rounded_ratio a b e Ha Hb)
    as (Hpositive & Hrounded & Hunits & Hoverflow).
  assert (Hleast : -1074 <= unit_of a b e) by apply Z.le_max_r.
  cbn [follow]. rewrite Hunit. cbn [eval constant_value holds].
  destruct (Z.ltb_spec 971 (unit_of a b e)) as [Hlarge%Hoverflow|Hfits].
  { exists (B754_infinity false). split; [reflexivity|]. unfold is_nearest.
    rewrite (Rlt_bool_false _ 0), Rlt_bool_false; try easy; [|lra].
    eapply Rle_trans; [exact Hlarge | apply Rle_abs]. }
  rewrite (eval_scaled env (Arg 0) _ a (e - unit_of a b e) eq_refl),
    (eval_scaled env (Arg 1) _ b (unit_of a b e - e) eq_refl)
    by (evaluate; rewrite Hunit; cbn [env nth apply_binary]; now rewrite wrap32_small by lia).
  destruct (eval_power env (Binary IShr unit (int 1)) (unit_of a b e / 2))
    as (first & -> & Ffirst & Hfirst);
    [evaluate; now rewrite Hunit | div_lia|].
  destruct (eval_power env (Binary ISub unit (Binary IShr unit (int 1)))
    (unit_of a b e - unit_of a b e / 2))
    as (second & -> & Fsecond & Hsecond); [|div_lia|].
  { evaluate. rewrite Hunit. evaluate. change (2 ^ (1 mod 32)) with 2.
    now rewrite wrap32_small by div_lia. }
  exists (nearest_double (units_in a b e) 0 ⊗ first ⊗ second). split.
  2: eapply scaled_is_nearest; eauto; rewrite ?Zplus_minus; (assumption || div_lia).
  revert Hunits. unfold units_in, nearest_integer.
  generalize (scaled_positive a (e - unit_of a b e) Ha), (scaled_positive b (unit_of a b e - e) Hb).
  generalize (scaled_up a (e - unit_of a b e)), (scaled_up b (unit_of a b e - e)). clear.
  intros a b Ha Hb.
  evaluate. rewrite !Z.shiftl_mul_pow2, !(Z.mul_comm _ (2 ^ 1)) by easy. change (2 ^ 1) with 2.
  rewrite (proj2 (Z.eqb_neq (2 * b) 0)), Z.quot_div_nonneg by lia. cbn [is_undefined]. evaluate.
  set (up := _ / _). assert (Hgap : 0 <= 2 * a + b - up * (2 * b)) by (subst up; div_lia).
  clearbody up.
  rewrite wrap32_small by lia. set (tie := 1 - _).
  assert (0 <= Z.land up tie <= 1).
  { assert (tie = 0 \/ tie = 1) as [-> | ->] by lia; [rewrite Z.land_0_r | rewrite (land_mask _ 1)
      by easy]; div_lia. }
  intros Hunits. now rewrite (wrap64_small up), wrap64_small by lia.
Qed.

Definition nearest_tree (positive : method) : tree :=
  let sign i := Unary BigSignum (Arg i) in
  Branch IfEq (sign 1%nat) (int 0) (Answer nan_expr)
    (Branch IfEq (sign 0%nat) (int 0) (Answer (Const (CDouble 0 0)))
      (bind positive [Unary BigAbs (Arg 0); Unary BigAbs (Arg 1); Arg 2]
        (fun size => Branch IfEq (sign 0%nat) (sign 1%nat) (Answer size)
          (Answer (Unary DNeg size))))).

Definition is_ratio (nearest positive : method) : Prop :=
  shape always nearest 3 = nearest_tree positive /\ shape always positive 3 =
    canonical positive_tree.

Theorem execute_ratio nearest positive n d e : is_ratio nearest positive ->
  is_short n -> is_short d -> Z.abs e <= 1000000 ->
  exists result, execute nearest [Big n; Big d; Int e] = Returned (Double result) /\
    (d = 0 -> result = B754_nan) /\ (d <> 0 -> is_nearest (ratio n d * pow2 e) result).
Proof.
  intros [Hnearest Hpositive] Sn Sd He. rewrite (execute_shape always). cbn [length].
  rewrite Hnearest.
  cbn [nearest_tree bind follow eval map nth apply_unary constant_value holds].
  destruct (Z.eqb_spec (Z.sgn d) 0) as [Hd|Hd];
    [exists B754_nan; split; [reflexivity | split; [easy | lia]]|].
  destruct (Z.eqb_spec (Z.sgn n) 0) as [->%Z.sgn_null_iff|Hn].
  { eexists. split; [reflexivity|]. split; [lia|]. intros _. unfold ratio, Rdiv. rewrite !Rmult_0_l.
    apply finite_is_nearest; [easy | now rewrite rnd_0 | now rewrite Rlt_bool_false by lra]. }
  destruct (follow_positive (Z.abs n) (Z.abs d) e) as (size & Hsize & Hrounded);
    try lia; try (unfold is_short; now rewrite Z.abs_involutive).
  rewrite (execute_shape always). cbn [length]. rewrite Hpositive, follow_canonical, Hsize.
  destruct (rounded_ratio (Z.abs n) (Z.abs d) e) as [Habove _]; try lia.
  assert (Hreal : IZR d <> 0%R) by (apply IZR_neq; lia).
  destruct (Z.eqb_spec (Z.sgn n) (Z.sgn d)); eexists; (split; [reflexivity|]); (split; [lia|]);
    intros _.
  2: apply opposite_is_nearest in Hrounded; [|exact Habove].
  all: eapply (eq_ind _ (fun x => is_nearest x _)); [exact Hrounded|]; unfold ratio.
  all: destruct (Z.abs_spec n) as [[? ->]|[? ->]], (Z.abs_spec d) as [[? ->]|[? ->]]; try lia;
    rewrite ?opp_IZR; now field.
Qed.
