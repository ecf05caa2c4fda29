(** The exact stage for a 2 x 2 determinant whose arguments are longs on the scale of the largest.
    It gives up on arguments that are not finite. *)

From Coq Require Import Bool List Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Arith.Splitting Stages.Units.
Import ListNotations.
Local Open Scope Z_scope.

(** Words.signOfDifference. *)
Definition cross_sign_expr (a b c d : expr) : expr :=
  let high := Binary LSub (Binary LMulHigh (Binary LAdd a a) b)
    (Binary LMulHigh (Binary LAdd c c) d) in
  let rest := Binary LSub (Binary LSub (Binary LMul a b) (Binary LMul c d))
    (Binary LShl high (int 63)) in
  Unary LSignum (Binary LAdd (Binary LAdd high high) (Unary I2L (Unary LSignum rest))).

Lemma eval_cross_sign env ea eb ec ed a b c d :
  let is_word e z := eval env e = Long z /\ Z.abs z < 2 ^ 62 in
  is_word ea a -> is_word eb b -> is_word ec c -> is_word ed d ->
  eval env (cross_sign_expr ea eb ec ed) = Int (Z.sgn (a * b - c * d)).
Proof.
  intros is_word [Ea Ha] [Eb Hb] [Ec Hc] [Ed Hd]. unfold cross_sign_expr. evaluate.
  rewrite Ea, Eb, Ec, Ed. evaluate. f_equal. change (63 mod 64) with 63.
  rewrite (wrap64_small (a + a)), (wrap64_small (c + c)), !Z.mul_add_distr_r by lia.
  rewrite (wrap64_sub (a * b)), wrap64_sub.
  assert (Hproduct : forall x y, Z.abs x < 2 ^ 62 -> Z.abs y < 2 ^ 62 ->
    Z.abs (x * y) < 2 ^ 62 * 2 ^ 62)
    by (intros; rewrite Z.abs_mul; apply Z.mul_lt_mono_nonneg; lia).
  generalize (Hproduct a b Ha Hb), (Hproduct c d Hc Hd). generalize (a * b), (c * d). clear.
  intros l r Hl Hr. set (high := (l + l) / _ - _).
  assert (Hhigh : Z.abs high < 2 ^ 62 /\ Z.abs (l - r - high * 2 ^ 63) < 2 ^ 63)
    by (unfold high; div_lia).
  clearbody high. rewrite (wrap64_small high), (wrap64_small (high + high)),
    (wrap64_small (l - r - _)), wrap64_small; lia.
Qed.

Section Words.
Variables (count : nat) (a b c d : difference).

Definition total_expr := fsum (map (fun i => FAbs (FArg i)) (seq 0 count)).
Definition shift_expr :=
  Binary IMin (Binary ISub (int 8) (exponent_expr (compile total_expr))) (int 1000).

Definition if_integral (y : expr) (next : tree) :=
  Branch IfEq (Binary DCmpL y (Unary DRint y)) (int 0) next give_up.

Definition on_scale (scale : expr) : tree :=
  let scaled i := Binary DMul (Arg i) scale in
  let word := difference_expr LSub (fun i => Unary D2L (scaled i)) in
  fold_right (fun i => if_integral (scaled i))
    (Answer (cross_sign_expr (word a) (word b) (word c) (word d))) (seq 0 count).

Definition words_tree : tree :=
  if_at_most total_expr (FConst (2 ^ 53 - 1) 971)
    (Branch IfLt shift_expr (int 0) give_up (on_scale (power_expr shift_expr))) give_up.

Variable xs : list double.
Hypothesis count_matches : length xs = count.
Hypothesis operands_exist : operands_suit count (fun _ => false) [a; b; c; d] = true.
Local Notation env := (map Double xs).
Local Notation det :=
  (exact_difference xs a * exact_difference xs b - exact_difference xs c * exact_difference xs d)%R.

Let follow_on_scale s scale shift : eval env s = Double scale -> finite scale ->
  real scale = pow2 shift -> 0 <= shift -> Forall finite xs ->
  (forall i, (i < count)%nat -> (Rabs (real (argument xs i) * pow2 shift) < pow2 61)%R) ->
  follow env (on_scale s) = Returned (Int uncertain) \/
  follow env (on_scale s) = Returned (Int (sign det)).
Proof.
  intros Escale Fscale Hscale Hshift Hfinite Hsmall. unfold on_scale.
  set (y i := argument xs i ⊗ scale). set (z i := ZnearestE (real (y i))).
  assert (Ey : forall i, eval env (Binary DMul (Arg i) s) = Double (y i))
    by (intros i; exact (f_equal2 (apply_binary DMul) (eval_argument xs i) Escale)).
  set (test := fun i : nat => if_integral _). set (last := Answer _).
  destruct (follow_tests env test (fun i => equal (y i) (drint (y i)) = true) (seq 0 count) last)
    as [->|[Hwhole ->]]; [|now left | right].
  { intros i next. unfold test. generalize (Ey i). generalize (Binary DMul (Arg i) s).
    intros e He. cbn [if_integral follow]. evaluate. rewrite He. evaluate. unfold dcmp, equal.
    destruct (Bcompare _ _) as [[]|]; auto. }
  assert (Hwords : forall i, (i < count)%nat -> real (argument xs i) = dyadic (z i) (- shift) /\
    eval env (Unary D2L (Binary DMul (Arg i) s)) = Long (z i) /\ Z.abs (z i) < 2 ^ 61).
  { intros i Hi. assert (Fx := argument_finite xs i Hfinite). specialize (Hsmall i Hi).
    destruct (decode _ Fx) as (_ & _ & _ & Hx), (field_ranges _ Fx) as (Hm & He & _).
    assert (Hexact := dyadic_scale (significand (argument xs i)) (exponent (argument xs i)) shift).
    rewrite <- Hx in Hexact.
    edestruct (exact_operation Times _ _ (significand (argument xs i))
      (exponent (argument xs i) + shift) Fx Fscale) as [Fy Hy];
      [now rewrite Hscale | lia | lia | ..].
    { rewrite <- Hexact. generalize (bpow_le radix2 61 1023 ltac:(lia)). lra. }
    change (on_doubles _ _ _) with (y i) in Fy, Hy. rewrite <- Hexact in Hy.
    destruct (drint_finite _ Fy) as [Frint Hrint]. rewrite Forall_forall in Hwhole.
    rewrite <- (equal_real _ _ Fy Frint (Hwhole i ltac:(apply in_seq; lia))) in Hrint.
    fold (z i) in Hrint. rewrite <- Hy, Hrint, <- abs_IZR in Hsmall.
    apply (lt_IZR _ (2 ^ 61)) in Hsmall. split; [|split; [|exact Hsmall]].
    - unfold dyadic. rewrite <- Hrint, Hy, Rmult_assoc, <- bpow_plus, Z.add_opp_diag_r.
      symmetry. apply Rmult_1_r.
    - rewrite <- (truncate_integer _ _ Fy Hrint) by lia. exact (f_equal (apply_unary D2L) (Ey i)). }
  unfold last. set (word := fun i : nat => Unary D2L _).
  assert (Hleaves : forall e, In e [a; b; c; d] ->
    exact_difference xs e = dyadic (integer_difference z e) (- shift) /\
    eval env (difference_expr LSub word e) = Long (integer_difference z e) /\
    Z.abs (integer_difference z e) < 2 ^ 62).
  { intros e He. assert (Hoperands := fun i Hi =>
      Hwords i (proj1 (operands_suit_correct _ _ _ e i operands_exist He Hi))).
    split; [apply integer_difference_correct, Hoperands|].
    unfold difference_expr, integer_difference, operands in *.
    destruct (Hoperands _ (or_introl eq_refl)) as (_ & Ei & Hi).
    destruct (subtrahend e) as [j|]; [|split; [exact Ei | lia]].
    destruct (Hoperands j (or_intror (or_introl eq_refl))) as (_ & Ej & Hj). split; [|lia].
    rewrite <- (wrap64_small (_ - _)) by lia. exact (f_equal2 (apply_binary LSub) Ei Ej). }
  destruct (Hleaves a) as [Ra Wa], (Hleaves b) as [Rb Wb], (Hleaves c) as [Rc Wc],
    (Hleaves d) as [Rd Wd]; auto 6 using in_eq, in_cons.
  cbn [follow]. rewrite Ra, Rb, Rc, Rd, (eval_cross_sign _ _ _ _ _ _ _ _ _ Wa Wb Wc Wd).
  rewrite <- (sign_dyadic _ (- shift + - shift)). do 3 f_equal.
  unfold dyadic. rewrite minus_IZR, !mult_IZR, bpow_plus. ring.
Qed.

Lemma follow_words : follow env words_tree = Returned (Int uncertain) \/
  Forall finite xs /\ follow env words_tree = Returned (Int (sign det)).
Proof.
  unfold words_tree. rewrite follow_if_at_most. destruct (at_most _ _) eqn:Hguard; [|now left].
  destruct (fsum_above xs (fun i => FAbs (FArg i)) (seq 0 count) (fun i => unsigned_abs _))
    as [Utotal Habove].
  fold total_expr in Utotal, Habove. set (total := value_of xs total_expr) in *.
  apply (at_most_finite _ _ Utotal) in Hguard as [Ftotal _]; [|now apply nearest_double_exact].
  assert (Hbelow := fun i (Hi : (i < count)%nat) =>
    Habove i (proj2 (in_seq _ _ _) (conj (Nat.le_0_l i) Hi)) Ftotal).
  assert (Hfinite : Forall finite xs).
  { apply all_finite. rewrite count_matches. intros i Hi. now apply abs_finite, Hbelow. }
  destruct (field_ranges _ Ftotal) as (Hm & He & _). set (shift := Z.min (8 - exponent total) 1000).
  assert (Eshift : eval env shift_expr = Int shift).
  { unfold shift_expr. evaluate. rewrite (eval_exponent _ _ total (eval_compile _ _) Ftotal).
    evaluate. now rewrite wrap32_small by lia. }
  cbn [follow]. rewrite Eshift. evaluate. cbn [holds]. destruct (Z.ltb_spec shift 0); [now left|].
  destruct (eval_power _ _ _ Eshift) as (scale & Escale & Fscale & Hscale); [lia|].
  destruct (follow_on_scale _ _ shift Escale); auto. intros i [_ Hle]%Hbelow.
  cbn [value_of] in Hle. rewrite abs_real in Hle.
  rewrite Rabs_mult, (Rabs_pos_eq (pow2 _)) by apply bpow_ge_0.
  eapply Rle_lt_trans; [apply Rmult_le_compat_r; [apply bpow_ge_0 | exact Hle]|].
  destruct (decode _ Ftotal) as (_ & _ & _ & ->). rewrite dyadic_scale.
  eapply Rle_lt_trans; [apply Rle_abs|].
  apply (F2R_lt_bpow radix2 (Float radix2 (significand total) (exponent total + shift))).
  eapply Z.lt_le_trans; [exact Hm|]. apply (Z.pow_le_mono_r 2); cbn [Fexp]; lia.
Qed.
End Words.

Definition words_expected (f : certified) : option (tree * bool) :=
  match poly f with
  | Op Minus (Op Times (Leaf a _) (Leaf b _)) (Op Times (Leaf c _) (Leaf d _)) =>
    Some (words_tree (arity f) a b c d, operands_suit (arity f) (fun _ => false) [a; b; c; d])
  | _ => None
  end.

(** A method of this shape gives up or returns the exact sign. *)
Theorem words_sound f m : words_expected f = Some (shape always m (arity f), true) ->
  forall xs, length xs = arity f -> sound_filter m xs (determinant (poly f) xs).
Proof.
  unfold words_expected, sound_filter, returns. intros Hexpected xs Harity.
  rewrite (call_shape always), Harity. revert Hexpected. generalize (shape always m (arity f)).
  destruct (poly f) as [|[] [|[] [a|] [b|]] [|[] [c|] [d|]]]; try discriminate.
  intros t Hexpected%(f_equal (fun o => match o with Some x => x | None => (t, true) end)).
  apply pair_equal_spec in Hexpected as [<- Hoperands]. now apply follow_words.
Qed.
