(** A construction as data. Its polynomials need not be homogeneous, and may have constants. *)

From Coq Require Import Bool List Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Trusted.Rounded Arith.Splitting Stages.Units.
Import ListNotations.
Local Open Scope Z_scope.

Inductive atom := Input (index : nat) | Number (z : Z).
Inductive term := Atom (a : atom) | Node (o : operator) (a b : term).

(** origin + numerator / denominator. *)
Record quotient := Quotient { origin : atom; numerator : term; denominator : term }.

Fixpoint term_value (xs : list double) (t : term) : R :=
  match t with
  | Atom (Input i) => real (argument xs i)
  | Atom (Number z) => IZR z
  | Node o a b => on_reals o (term_value xs a) (term_value xs b)
  end.

Definition divisor_of xs q := term_value xs (denominator q).
Definition value_of_quotient xs q :=
  (term_value xs (Atom (origin q)) + term_value xs (numerator q) / divisor_of xs q)%R.

(** A stage returns a double. If that is finite, it is the rounded quotient. *)
Definition sound_rounding (outcome : outcome) xs q : Prop :=
  exists d, outcome = Returned (Double d) /\
    (finite d -> divisor_of xs q <> 0%R /\ is_nearest (value_of_quotient xs q) d).

(** The last stage returns the rounded quotient, or NaN if there is none. *)
Definition exact_rounding (outcome : outcome) xs q : Prop :=
  exists d, outcome = Returned (Double d) /\
    (divisor_of xs q = 0%R -> d = B754_nan) /\
    (divisor_of xs q <> 0%R -> is_nearest (value_of_quotient xs q) d).

(** A whole number as the class-file reader gives a double: with an odd mantissa. *)
Fixpoint twos (p : positive) : nat := match p with xO p => S (twos p) | _ => O end.
Definition number_exponent (z : Z) := match z with 0 => 0 | Z.pos p | Z.neg p =>
  Z.of_nat (twos p) end.
Definition number_mantissa (z : Z) := z / 2 ^ number_exponent z.

Fixpoint well_formed (arity : nat) (t : term) : bool :=
  match t with
  | Atom (Input i) => (i <? arity)%nat
  | Atom (Number z) =>
    (Z.abs z <=? 2 ^ 32) && representable (number_mantissa z) (number_exponent z) &&
    (number_mantissa z * 2 ^ number_exponent z =? z)
  | Node _ a b => well_formed arity a && well_formed arity b
  end.

Definition atom_expr (a : atom) : fexpr :=
  match a with Input i => FArg i | Number z => FConst (number_mantissa z) (number_exponent z) end.

Lemma atom_is_exact xs arity a : well_formed arity (Atom a) = true ->
  (Forall finite xs -> finite (value_of xs (atom_expr a))) /\ real (value_of xs (atom_expr a)) =
    term_value xs (Atom a).
Proof.
  destruct a as [i|z]; [split; [apply argument_finite | reflexivity]|].
  cbn [well_formed atom_expr value_of term_value].
  intros [[_ (Fz & -> & _)%nearest_double_exact]%andb_prop Hz%Z.eqb_eq]%andb_prop.
  rewrite (dyadic_rescale _ _ 0), Z.sub_0_r, Hz, dyadic_0; [easy|]. destruct z; cbn; lia.
Qed.

Lemma term_value_app xs more t : well_formed (length xs) t = true ->
  term_value (xs ++ more) t = term_value xs t.
Proof.
  induction t as [[i|z]|o a IHa b IHb]; cbn [well_formed term_value]; [|reflexivity|].
  - intros Hi%Nat.ltb_lt. unfold argument. now rewrite app_nth1.
  - now intros [->%IHa ->%IHb]%andb_prop.
Qed.

Fixpoint term_degree (t : term) : Z :=
  match t with
  | Atom (Input _) => 1
  | Atom (Number _) => 0
  | Node Times a b => term_degree a + term_degree b
  | Node _ a b => Z.max (term_degree a) (term_degree b)
  end.

(** The term with every argument 1, and every minus a plus. *)
Fixpoint weight (t : term) : Z :=
  match t with
  | Atom (Input _) => 1
  | Atom (Number z) => Z.abs z
  | Node Times a b => weight a * weight b
  | Node _ a b => weight a + weight b
  end.

Lemma degree_nonnegative t : 0 <= term_degree t.
Proof. induction t as [[]|[]]; cbn; lia. Qed.

(** The term in units of 2^(unit * degree), given each argument in units of 2^unit. *)
Fixpoint units (z : nat -> Z) (unit : Z) (t : term) : Z :=
  match t with
  | Atom (Input i) => z i
  | Atom (Number n) => n
  | Node Times a b => units z unit a * units z unit b
  | Node o a b =>
    on_integers o (units z unit a * 2 ^ (unit * (term_degree a - term_degree t)))
      (units z unit b * 2 ^ (unit * (term_degree b - term_degree t)))
  end.

Section Scaled.
Variables (xs : list double) (unit top : Z).
Hypothesis xs_finite : Forall finite xs.
Hypothesis unit_nonpositive : unit <= 0.
Hypothesis unit_divides : forall i, (i < length xs)%nat -> unit <= grain (argument xs i).

Definition units_of := units (fun i => in_units (argument xs i) unit) unit.

Lemma units_correct t : well_formed (length xs) t = true ->
  term_value xs t = dyadic (units_of t) (unit * term_degree t).
Proof.
  assert (Halign : forall m low high, low <= high ->
    dyadic m (unit * low) = dyadic (m * 2 ^ (unit * (low - high))) (unit * high)).
  { intros m low high Hle. rewrite Z.mul_sub_distr_l. apply dyadic_rescale. nia. }
  unfold units_of. induction t as [[i|z]|o a IHa b IHb]; cbn [well_formed term_value].
  - intros Hi%Nat.ltb_lt. cbn [term_degree units]. rewrite Z.mul_1_r.
    apply in_units_correct; auto using argument_finite.
  - intros _. cbn [term_degree units]. now rewrite Z.mul_0_r, dyadic_0.
  - intros [->%IHa ->%IHb]%andb_prop. set (high := Z.max (term_degree a) (term_degree b)).
    destruct o; cbn [units term_degree on_reals on_integers]; fold high.
    1, 2: rewrite (Halign _ (term_degree a) high), (Halign _ (term_degree b) high) by lia;
      unfold dyadic; rewrite ?plus_IZR, ?minus_IZR; ring.
    unfold dyadic. rewrite Z.mul_add_distr_l, bpow_plus, mult_IZR. ring.
Qed.

Hypothesis top_nonnegative : 0 <= top.
Hypothesis top_bounds : forall i, (i < length xs)%nat -> exponent (argument xs i) + 53 <= top.

Let value_bound t : well_formed (length xs) t = true ->
  (Rabs (term_value xs t) <= dyadic (weight t) (top * term_degree t))%R.
Proof.
  assert (Hraise : forall t high, term_degree t <= high ->
    (dyadic (weight t) (top * term_degree t) <= dyadic (weight t) (top * high))%R).
  { intros s high Hle. apply Rmult_le_compat_l; [|apply bpow_le; nia]. apply IZR_le. clear.
    induction s as [[]|[]]; cbn; nia. }
  induction t as [[i|z]|o a IHa b IHb]; cbn [well_formed term_value].
  - intros Hi%Nat.ltb_lt%top_bounds. assert (Fi := argument_finite xs i xs_finite).
    destruct (decode _ Fi) as (_ & _ & _ & ->), (field_ranges _ Fi) as [Hm _].
    cbn [weight term_degree]. rewrite dyadic_1. left. revert Hi Hm.
    generalize (significand (argument xs i)), (exponent (argument xs i)).
    intros m e He Hm. apply (F2R_lt_bpow radix2 (Float radix2 m e)).
    eapply Z.lt_le_trans; [exact Hm|]. apply (Z.pow_le_mono_r 2); cbn [Fexp]; lia.
  - intros _. cbn [weight term_degree]. rewrite Z.mul_0_r, dyadic_0, abs_IZR. apply Rle_refl.
  - intros [Ha%IHa Hb%IHb]%andb_prop. set (high := Z.max (term_degree a) (term_degree b)).
    destruct o; cbn [weight term_degree on_reals]; fold high.
    1, 2: generalize (Hraise a high ltac:(lia)), (Hraise b high ltac:(lia));
      apply Rabs_le_inv in Ha, Hb; unfold dyadic in *; rewrite plus_IZR; intros; apply Rabs_le; lra.
    rewrite Rabs_mult. eapply Rle_trans; [apply Rmult_le_compat; eauto using Rabs_pos|].
    unfold dyadic. rewrite Z.mul_add_distr_l, bpow_plus, mult_IZR. right. ring.
Qed.

Lemma units_bound t : well_formed (length xs) t = true ->
  Z.abs (units_of t) <= 2 ^ (term_degree t * (top - unit) + Z.log2_up (weight t)).
Proof.
  intros Hformed. generalize (value_bound t Hformed), (degree_nonnegative t).
  rewrite (units_correct t Hformed), dyadic_abs. intros Hle Hdegree.
  rewrite (dyadic_rescale (weight t) _ (unit * term_degree t)) in Hle by nia.
  apply (le_F2R radix2) in Hle. eapply Z.le_trans; [exact Hle|].
  rewrite Z.pow_add_r, (Z.mul_comm (weight t)) by (apply Z.log2_up_nonneg || nia).
  replace (top * _ - _) with (term_degree t * (top - unit)) by ring.
  apply Z.mul_le_mono_nonneg_l; [now apply Z.pow_nonneg|].
  destruct (Z.le_gt_cases (weight t) 0); [|now apply Z.log2_up_le_pow2].
  now rewrite Z.log2_up_nonpos; [cbn; lia|].
Qed.
End Scaled.

(** Combines a start with a field of each argument. *)
Definition over_arguments (op : binary) (field : expr -> expr) (start : Z) (arity : nat) : expr :=
  fold_left (fun so_far i => Binary op so_far (field (Arg i))) (seq 0 arity) (int start).

Definition common_unit_expr := over_arguments IMin grain_expr 0.
Definition top_exponent_expr := over_arguments IMax exponent_expr (-53).

Lemma eval_common_unit xs arity : Forall finite xs ->
  exists unit, eval (map Double xs) (common_unit_expr arity) = Int unit /\ -1075 <= unit <= 0 /\
    forall i, (i < arity)%nat -> unit <= grain (argument xs i).
Proof.
  intros Hfinite. unfold common_unit_expr, over_arguments.
  induction arity as [|n (unit & Hunit & Hrange & Hall)]; [exists 0; now repeat split; try lia|].
  assert (Fn := argument_finite xs n Hfinite). generalize (field_ranges _ Fn). intros Hfields.
  rewrite seq_S, fold_left_app. cbn [fold_left eval Nat.add].
  rewrite Hunit, (eval_grain _ _ _ (eval_argument xs n) Fn). eexists. split; [reflexivity|].
  split; [lia|]. intros i [Hi%Hall| ->]%Nat.lt_succ_r%Nat.lt_eq_cases; lia.
Qed.

Lemma eval_top_exponent xs arity : Forall finite xs ->
  exists top, eval (map Double xs) (top_exponent_expr arity) = Int top /\ -53 <= top <= 971 /\
    forall i, (i < arity)%nat -> exponent (argument xs i) <= top.
Proof.
  intros Hfinite. unfold top_exponent_expr, over_arguments.
  induction arity as [|n (top & Htop & Hrange & Hall)]; [exists (-53); now repeat split; try lia|].
  assert (Fn := argument_finite xs n Hfinite). generalize (field_ranges _ Fn). intros Hfields.
  rewrite seq_S, fold_left_app. cbn [fold_left eval Nat.add].
  rewrite Htop, (eval_exponent _ _ _ (eval_argument xs n) Fn). eexists. split; [reflexivity|].
  split; [lia|]. intros i [Hi%Hall| ->]%Nat.lt_succ_r%Nat.lt_eq_cases; lia.
Qed.

(** Small enough that no count of bits overflows an int. *)
Definition is_modest (arity : nat) (t : term) : bool :=
  well_formed arity t && (term_degree t <=? 100) && (Z.log2_up (weight t) <=? 10000).

Lemma modest_parts arity t : is_modest arity t = true ->
  well_formed arity t = true /\ 0 <= term_degree t <= 100 /\ 0 <= Z.log2_up (weight t) <= 10000.
Proof.
  intros [[Hformed ?%Z.leb_le]%andb_prop ?%Z.leb_le]%andb_prop.
  auto using degree_nonnegative, Z.log2_up_nonneg.
Qed.

(** Dyadic.nan. *)
Definition nan_expr := Unary FromBits (long (2 ^ 63 - 1)).

Lemma eval_nan env : eval env nan_expr = Double B754_nan.
Proof. reflexivity. Qed.

Definition if_true (test : unary) (e : expr) (yes no : tree) :=
  Branch IfEq (Unary test e) (int 0) no yes.

Lemma follow_if_finite env e d yes no : eval env e = Double d ->
  follow env (if_true IsFinite e yes no) = if is_finite d then follow env yes else follow env no.
Proof. intros He. cbn [if_true follow eval]. rewrite He. cbn. now destruct (is_finite d). Qed.

Lemma follow_if_nan env e d yes no : eval env e = Double d ->
  follow env (if_true IsNaN e yes no) = if is_nan d then follow env yes else follow env no.
Proof. intros He. cbn [if_true follow eval]. rewrite He. cbn. now destruct (is_nan d). Qed.

(** Unfolds the callees that have at most this many parameters. *)
Definition narrow (limit : nat) (m : method) := let (parameters, _, _) := m in
  (length parameters <=? limit)%nat.

(** A call, and what follows with its result. *)
Definition bind (m : method) (arguments : list expr) (next : expr -> tree) :=
  Await m arguments (next (Result m arguments)).

Lemma follow_bind env m arguments next v : execute m (map (eval env) arguments) = Returned v ->
  eval env (Result m arguments) = v /\
  follow env (bind m arguments next) = follow env (next (Result m arguments)).
Proof. intros Hm. cbn [bind follow eval]. now rewrite Hm. Qed.

Lemma follow_tail_call env m arguments :
  follow env (bind m arguments Answer) = execute m (map (eval env) arguments).
Proof. cbn [bind follow eval]. now destruct (execute m _). Qed.

Lemma eval_own_arguments xs more :
  map (eval (map Double xs ++ more)) (all_arguments (length xs)) = map Double xs.
Proof. rewrite <- (map_length Double). apply eval_all_arguments. Qed.

Lemma eval_same_arguments xs : map (eval (map Double xs)) (all_arguments (length xs)) =
  map Double xs.
Proof. generalize (eval_own_arguments xs []). now rewrite app_nil_r. Qed.

Local Open Scope R_scope.

Lemma finite_is_nearest x (d : double) : finite d -> real d = rnd x -> Bsign d = Rlt_bool x 0 ->
  is_nearest x d.
Proof.
  intros Fd Hd Hsign. split; [exact Hsign|]. cbv zeta. rewrite <- Hd, Rlt_bool_true; [now split|].
  apply abs_B2R_lt_emax.
Qed.

Lemma sign_of_nonzero (d : double) : real d <> 0 -> Bsign d = Rlt_bool (real d) 0.
Proof.
  destruct d as [| | |[] m e Hbounded]; try (now intros []); intros _; symmetry.
  - now apply Rlt_bool_true, F2R_lt_0.
  - now apply Rlt_bool_false, F2R_ge_0.
Qed.

Lemma nonzero_is_nearest x (d : double) : finite d -> real d = rnd x -> real d <> 0 ->
  is_nearest x d.
Proof.
  intros Fd Hd Hnonzero. apply finite_is_nearest; try assumption.
  rewrite (sign_of_nonzero d Hnonzero). generalize (rnd_le x 0), (rnd_le 0 x). rewrite rnd_0.
  destruct (Rlt_bool_spec (real d) 0), (Rlt_bool_spec x 0); (reflexivity || lra).
Qed.

(** Thanks to subnormals, a sum of doubles is not rounded to zero. *)
Lemma rounded_sum_zero (a b : double) : rnd (real a + real b) = 0 -> real a + real b = 0.
Proof. apply Plus_error.round_plus_eq_0; try typeclasses eauto; apply (generic_format_B2R 53 1024).
  Qed.
