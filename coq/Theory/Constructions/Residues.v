(** Class Residue: a term modulo 2^width - 1. There 2 has an inverse, so every double has a residue,
    whatever its exponent. *)

From Coq Require Import Bool List Reals ZArith Znumtheory Zpow_facts Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Constructions.Terms.
Import ListNotations.

Section Congruence.
Local Open Scope R_scope.

Definition is_dyadic (x : R) := exists m e, x = dyadic m e.

Lemma dyadic_integer z : is_dyadic (IZR z).
Proof. exists z, 0%Z. now rewrite dyadic_0. Qed.

Lemma dyadic_operation o x y : is_dyadic x -> is_dyadic y -> is_dyadic (on_reals o x y).
Proof.
  intros (m & e & ->) (n & f & ->). set (low := Z.min e f).
  rewrite (dyadic_rescale m e low), (dyadic_rescale n f low) by lia.
  generalize (m * 2 ^ (e - low))%Z, (n * 2 ^ (f - low))%Z.
  intros a b. exists (on_integers o a b), (match o with Times => low + low | _ => low end)%Z.
  unfold dyadic.
  destruct o; cbn [on_reals on_integers]; rewrite ?plus_IZR, ?minus_IZR, ?mult_IZR, ?bpow_plus;
    ring.
Qed.

Variable M : Z.

Definition congruent (x : R) (z : Z) := exists y, is_dyadic y /\ x = IZR z + IZR M * y.

Lemma congruent_integer z : congruent (IZR z) z.
Proof. exists 0. split; [apply dyadic_integer | ring]. Qed.

Lemma congruent_reduce x z z' : congruent x z -> (M | z - z')%Z -> congruent x z'.
Proof.
  intros (y & Hy & ->) [k Hk]. exists (y + IZR k).
  split; [apply (dyadic_operation Plus); auto using dyadic_integer|].
  replace z with (z' + k * M)%Z by lia. rewrite plus_IZR, mult_IZR. ring.
Qed.

Lemma congruent_operation o x a y b : congruent x a -> congruent y b ->
  congruent (on_reals o x y) (on_integers o a b).
Proof.
  intros (s & Hs & ->) (t & Ht & ->).
  exists (match o with Times => IZR a * t + s * (IZR b + IZR M * t) | _ => on_reals o s t end).
  split.
  - generalize (dyadic_operation Plus), (dyadic_operation Times), dyadic_integer. cbn [on_reals].
    destruct o; auto 8 using dyadic_operation.
  - destruct o; cbn [on_reals on_integers]; rewrite ?plus_IZR, ?minus_IZR, ?mult_IZR; ring.
Qed.

Lemma congruent_period width k : (0 <= width)%Z -> M = (2 ^ width - 1)%Z ->
  congruent (pow2 (k * width)) 1.
Proof.
  intros Hwidth HM. assert (Hreal : IZR M = pow2 width - 1) by now rewrite HM, minus_IZR,
    (IZR_Zpower radix2).
  induction k as [|k IH|k IH] using Z.peano_ind; [apply (congruent_integer 1) | ..].
  - rewrite Z.mul_succ_l, bpow_plus. apply (congruent_operation Times _ 1 _ 1 IH).
    exists 1. split; [apply dyadic_integer | lra].
  - rewrite Z.mul_pred_l. unfold Z.sub. rewrite bpow_plus.
    apply (congruent_operation Times _ 1 _ 1 IH).
    exists (dyadic (-1) (- width)). split; [now do 2 eexists|]. unfold dyadic.
    rewrite Hreal, bpow_opp.
    generalize (bpow_gt_0 radix2 width). intros. field. lra.
Qed.

Lemma congruent_zero m e : Z.gcd M 2 = 1%Z -> congruent (dyadic m e) 0 -> (M | m)%Z.
Proof.
  intros Hodd%Zgcd_1_rel_prime (y & (n & f & ->) & Hequal). set (low := Z.min e f).
  rewrite (dyadic_rescale m e low), (dyadic_rescale n f low) in Hequal by lia.
  apply Gauss with (2 ^ (e - low))%Z; [|apply rel_prime_Zpower_r; [lia | exact Hodd]].
  exists (n * 2 ^ (f - low))%Z.
  apply eq_IZR, Rmult_eq_reg_r with (pow2 low); [|apply Rgt_not_eq, bpow_gt_0].
  unfold dyadic in Hequal. rewrite !mult_IZR in *. lra.
Qed.
End Congruence.

Local Open Scope Z_scope.

(** These are coprime, and so the moduli are. *)
Definition widths := [59; 57; 55; 53; 52; 49; 47; 43].
Definition reciprocal (width : Z) := 2 ^ 20 / width + 1.

Definition mask_expr width := Binary LSub (Binary LShl (long 1) width) (long 1).
Definition fold_expr x width := Binary LAdd (Binary LAnd x (mask_expr width)) (Binary LShr x width).

Definition product_expr a b width :=
  fold_expr (Binary LAdd
    (Binary LMulHigh (Binary LShl a (Binary ISub (int 61) width)) (Binary LShl b (int 3)))
    (Binary LAnd (Binary LMul a b) (mask_expr width))) width.

Definition of_double_expr x width inverse :=
  let raised := Binary IAdd (exponent_expr x) (Binary IMul (int 25) width) in
  let shift := Binary ISub raised (Binary IMul (Binary IShr (Binary IMul raised inverse) (int 20))
    width) in
  product_expr (fold_expr (significand_expr x) width) (Binary LShl (long 1) shift) width.

Definition nonzero_expr r width :=
  Binary IMul (Unary LSignum r) (Unary LSignum (Binary LSub r (mask_expr width))).

Section Width.
Variable width : Z.
Hypothesis is_width : In width widths.
Local Notation M := (2 ^ width - 1).

Let width_range : 43 <= width <= 59 /\ 2 ^ 43 <= 2 ^ width <= 2 ^ 59.
Proof. assert (43 <= width <= 59) by (cbn in is_width; lia).
  repeat split; try apply Z.pow_le_mono_r; lia. Qed.

(** The value is a residue of x, with at most one bit too many. *)
Definition is_residue (x : R) (v : value) := exists z, v = Long z /\ Z.abs z < 2 * 2 ^ width /\
  congruent M x z.

Section Expressions.
Variables (env : list value) (w : expr).
Hypothesis w_is_width : eval env w = Int width.

Let eval_mask : eval env (mask_expr w) = Long M.
Proof.
  unfold mask_expr. evaluate. rewrite w_is_width. evaluate.
  now rewrite Z.mod_small, Z.mul_1_l, (wrap64_small (2 ^ width)), wrap64_small by lia.
Qed.

Let land_modulus z : Z.land z M = z mod 2 ^ width.
Proof. apply land_mask; [lia | now rewrite Z.ones_equiv]. Qed.

Let folded z : (M | z - (z mod 2 ^ width + z / 2 ^ width)).
Proof. exists (z / 2 ^ width). generalize (Z.div_mod z (2 ^ width)). lia. Qed.

Lemma eval_fold e x z : eval env e = Long z -> Z.abs z <= 2 ^ 62 -> congruent M x z ->
  is_residue x (eval env (fold_expr e w)).
Proof.
  intros He Hz Hx. unfold fold_expr. evaluate. rewrite He, eval_mask, w_is_width. evaluate.
  rewrite land_modulus, (Z.mod_small width) by lia.
  assert (Hlow := Z.mod_pos_bound z (2 ^ width) ltac:(lia)).
  assert (- 2 ^ 20 <= z / 2 ^ width <= 2 ^ 20)
    by (split; [apply Z.div_le_lower_bound | apply Z.div_le_upper_bound]; lia).
  rewrite wrap64_small by lia. eexists. split; [reflexivity|].
  split; [lia | eapply congruent_reduce; eauto].
Qed.

Lemma eval_product a b x y : is_residue x (eval env a) -> is_residue y (eval env b) ->
  is_residue (x * y) (eval env (product_expr a b w)).
Proof.
  intros (m & Ha & Hm & Hx) (n & Hb & Hn & Hy).
  assert (Hsplit : 2 ^ 61 = 2 ^ (61 - width) * 2 ^ width) by (rewrite <- Z.pow_add_r by lia;
    f_equal; lia).
  assert (Hrest : 0 < 2 ^ (61 - width)) by (apply Z.pow_pos_nonneg; lia).
  assert (Hlow := Z.mod_pos_bound (m * n) (2 ^ width) ltac:(lia)).
  assert (Hsize : Z.abs (m * n) <= 2 * 2 ^ width * (2 * 2 ^ width)) by (rewrite Z.abs_mul;
    apply Z.mul_le_mono_nonneg; lia).
  assert (- 4 * 2 ^ width <= m * n / 2 ^ width <= 4 * 2 ^ width)
    by (split; [apply Z.div_le_lower_bound | apply Z.div_le_upper_bound]; lia).
  apply eval_fold with ((m * n) mod 2 ^ width + m * n / 2 ^ width); [|lia|].
  - evaluate. rewrite Ha, Hb, eval_mask, w_is_width. evaluate. change (2 ^ (3 mod 64)) with 8.
    rewrite wrap32_small, (Z.mod_small (61 - width)), (wrap64_small (n * 8)),
      (wrap64_small (m * 2 ^ _)), land_modulus
      by (lia || (clear - Hsplit Hrest Hm; nia)).
    destruct (wrap64_offset (m * n)) as [k ->].
    replace (2 ^ 64) with (2 ^ width * (8 * 2 ^ (61 - width))) by lia.
    replace (m * 2 ^ (61 - width) * (n * 8)) with (m * n * (8 * 2 ^ (61 - width))) by ring.
    rewrite Z.div_mul_cancel_r, (Z.mul_comm (2 ^ width)), Z.mul_assoc, Z.mod_add, wrap64_small
      by lia. f_equal. ring.
  - eapply congruent_reduce; [exact (congruent_operation _ Times _ _ _ _ Hx Hy) | apply folded].
Qed.

Lemma eval_of_double e inverse d : eval env e = Double d -> finite d -> eval env inverse =
  Int (reciprocal width) ->
  is_residue (real d) (eval env (of_double_expr e w inverse)).
Proof.
  intros He Fd Hinverse. destruct (decode d Fd) as (_ & _ & _ & ->), (field_ranges d Fd)
    as (Hm & Hexponent & _).
  apply eval_product.
  - apply eval_fold with (significand d); [now apply eval_significand | lia |
      apply congruent_integer].
  - evaluate. rewrite (eval_exponent _ _ _ He Fd), w_is_width, Hinverse. evaluate.
    change (20 mod 32) with 20.
    rewrite (wrap32_small (25 * _)), (wrap32_small (exponent d + _)) by lia.
    set (raised := exponent d + _). set (turns := raised * reciprocal width / 2 ^ 20).
    assert (Hturns : 0 <= raised * reciprocal width < 2 ^ 31 /\ 0 <= turns * width <= raised /\
      raised - turns * width < width).
    { subst turns raised. generalize dependent (exponent d). clear - is_width. intros e He.
      destruct is_width as [<-|[<-|[<-|[<-|[<-|[<-|[<-|[<-|[]]]]]]]]]; set (r := reciprocal _);
        vm_compute in r; subst r; div_lia. }
    rewrite (wrap32_small (raised * _)) by lia. fold turns. clearbody turns.
    rewrite (wrap32_small (turns * _)), wrap32_small, Z.mod_small, Z.mul_1_l by lia.
    assert (0 < 2 ^ (raised - turns * width) <= 2 ^ width)
      by (split; [apply Z.pow_pos_nonneg | apply Z.pow_le_mono_r]; lia).
    rewrite wrap64_small by lia. eexists. split; [reflexivity|]. split; [lia|].
    replace (exponent d) with (raised - turns * width + (turns - 25) * width) by lia.
    rewrite bpow_plus, <- (IZR_Zpower radix2) by lia. change (radix_val radix2) with 2.
    rewrite <- (Z.mul_1_r (2 ^ (raised - _))) at 2.
    apply (congruent_operation _ Times _ _ _ 1); [apply congruent_integer | apply congruent_period;
      lia].
Qed.

Lemma eval_nonzero e x : is_residue x (eval env e) ->
  exists flag, eval env (nonzero_expr e w) = Int flag /\ (flag = 0 -> congruent M x 0).
Proof.
  intros (z & He & Hz & Hx). unfold nonzero_expr. evaluate. rewrite He, eval_mask. evaluate.
  rewrite wrap64_small, wrap32_small by (lia || (destruct z, (_ - M); cbn; lia)). eexists.
  split; [reflexivity|].
  intros [|]%Z.mul_eq_0; apply (congruent_reduce _ _ _ _ Hx); [exists 0 | exists 1]; lia.
Qed.
End Expressions.
End Width.

(** The methods of class Residue. They stay calls, since unfolding them would repeat their operands.
    *)
Record helpers := Helpers { fold : method; product_of_residues : method; of_double : method;
  nonzero : method }.

Definition are_helpers (h : helpers) : Prop :=
  [shape always (fold h) 2; shape always (product_of_residues h) 3; shape always (of_double h) 3;
    shape always (nonzero h) 2] =
  map Answer [fold_expr (Arg 0) (Arg 1); product_expr (Arg 0) (Arg 1) (Arg 2);
    of_double_expr (Arg 0) (Arg 1) (Arg 2);
    nonzero_expr (Arg 0) (Arg 1)].

Fixpoint residue_expr (h : helpers) (w inverse : expr) (t : term) : expr :=
  match t with
  | Atom (Input i) => Result (of_double h) [Arg i; w; inverse]
  | Atom (Number z) => Result (fold h) [long z; w]
  | Node Times a b => Result (product_of_residues h) [residue_expr h w inverse a;
    residue_expr h w inverse b; w]
  | Node o a b =>
    Result (fold h) [Binary (match o with Plus => LAdd | _ =>
      LSub end) (residue_expr h w inverse a) (residue_expr h w inverse b); w]
  end.

(** Leaves out the waits for callees that always return. *)
Fixpoint without_waits (t : tree) : tree :=
  match t with
  | Await m arguments next =>
    match shape always m (length arguments) with Answer _ => without_waits next | _ => t end
  | _ => t
  end.

Lemma follow_without_waits env t : follow env (without_waits t) = follow env t.
Proof.
  induction t as [| | | | |m arguments next IH]; try reflexivity. cbn [without_waits].
  destruct (shape _ _ _) eqn:Hshape; try reflexivity. cbn [follow].
  now rewrite (execute_shape always), map_length, Hshape.
Qed.

Definition is_residue_method (h : helpers) (arity : nat) (t : term) (m : method) : Prop :=
  without_waits (shape never m (arity + 2)) =
  Answer (Result (nonzero h) [residue_expr h (Arg arity) (Arg (arity + 1)) t; Arg arity]) /\
    are_helpers h.

Theorem execute_residue h xs t m width : is_residue_method h (length xs) t m -> In width widths ->
  Forall finite xs -> well_formed (length xs) t = true ->
  exists flag, execute m (map Double xs ++ [Int width; Int (reciprocal width)]) =
    Returned (Int flag) /\
    (flag = 0 -> congruent (2 ^ width - 1) (term_value xs t) 0).
Proof.
  intros [Hshape Hhelpers] Hwidth Hfinite Hformed. unfold are_helpers in Hhelpers.
  cbn [map] in Hhelpers.
  assert (Hat := fun i => f_equal (fun trees => nth i trees Refuse) Hhelpers). clear Hhelpers.
  rewrite (execute_shape never), app_length, map_length, <- follow_without_waits. cbn [length].
  rewrite Hshape.
  set (env := _ ++ _). set (w := Arg (length xs)). set (inverse := Arg (length xs + 1)).
  assert (eval env w = Int width /\ eval env inverse = Int (reciprocal width)) as [Hw Hinverse].
  { cbn [w inverse eval]. unfold env.
    now rewrite <- (map_length Double xs), nth_middle, app_nth2_plus. }
  clearbody w inverse. clear Hshape.
  assert (Hcall : forall helper arguments e, shape always helper (length arguments) = Answer e ->
    eval env (Result helper arguments) = eval (map (eval env) arguments) e).
  { intros helper arguments e He. cbn [eval]. now rewrite (execute_shape always), map_length, He. }
  assert (Hterm : is_residue width (term_value xs t) (eval env (residue_expr h w inverse t))).
  { induction t as [[i|z]|o a IHa b IHb]; cbn [residue_expr term_value].
    - rewrite (Hcall _ [_; _; _] _ (Hat 2%nat)). apply eval_of_double; auto using argument_finite.
      apply Nat.ltb_lt in Hformed. cbn [map eval nth]. unfold env.
      rewrite app_nth1 by now rewrite map_length. apply (map_nth Double).
    - rewrite (Hcall _ [_; _] _ (Hat 0%nat)).
      apply andb_prop in Hformed as [[Hz%Z.leb_le _]%andb_prop _].
      apply eval_fold with z; auto using congruent_integer. lia.
    - apply andb_prop in Hformed as [Ha%IHa Hb%IHb]. destruct o.
      3: rewrite (Hcall _ [_; _; _] _ (Hat 1%nat)); now apply eval_product.
      all: rewrite (Hcall _ [_; _] _ (Hat 0%nat)); destruct Ha as (x & Ha & Hx & Ca), Hb
        as (y & Hb & Hy & Cb).
      all: assert (2 ^ width <= 2 ^ 59) by (apply Z.pow_le_mono_r; cbn in Hwidth; lia).
      all: eapply eval_fold; [easy | exact Hw | | | apply congruent_operation; eassumption];
        cbn [on_integers]; [|lia].
      all: cbn [map eval nth]; rewrite Ha, Hb; evaluate; now rewrite wrap64_small by lia. }
  cbn [follow]. rewrite (Hcall _ [_; _] _ (Hat 3%nat)).
  edestruct (eval_nonzero width Hwidth (map (eval env) [residue_expr h w inverse t; w]) (Arg 1) Hw
    (Arg 0) _ Hterm) as (flag & Hflag & Hzero).
  exists flag. split; [f_equal; exact Hflag | exact Hzero].
Qed.
