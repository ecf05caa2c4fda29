(** The exact stage that does not allocate. [sign] splits each difference into two limbs, and
    [signOfLimbs] evaluates the polynomial on them. *)

From Coq Require Import Bool List Reals ZArith Lia.
From Plumbline Require Import Jvm.Sharing.
From Plumbline Require Export Stages.Units Stages.Columns.
Import ListNotations.
Local Open Scope Z_scope.

(** Where the low limb of a difference stands among the arguments of signOfLimbs. *)
Fixpoint position (inputs : list difference) (d : difference) : nat :=
  match inputs with
  | e :: others => if difference_eq_dec e d then 0 else S (S (position others d))
  | [] => 0
  end.

Section Polynomial.
Variables (inputs : list difference) (name : expr -> expr).

Definition leaf_row (d : difference) := [Arg (position inputs d); Arg (S (position inputs d))].

Definition operand_row (p : polynomial) (t : list (list term)) :=
  match p with Leaf d _ => leaf_row d | _ => row_of name t end.

Fixpoint table_of (negative : bool) (p : polynomial) : list (list term) :=
  match p with
  | Leaf d _ => product_table negative (leaf_row d) [long 1]
  | Op Plus a b => merge (table_of negative a) (table_of negative b)
  | Op Minus a b => merge (table_of negative a) (table_of (negb negative) b)
  | Op Times a b => product_table negative (operand_row a (table_of false a)) (operand_row b (table_of false b))
  end.

Definition operand_fits (p : polynomial) : bool :=
  let t := table_of false p in columns_fit t && (largest (2 ^ 110) p <=? base ^ Z.of_nat (S (length t))).

Fixpoint operands_fit (p : polynomial) : bool :=
  match p with
  | Leaf _ _ => true
  | Op Times a b => operands_fit a && operands_fit b && (operand_fits a && operand_fits b)
  | Op _ a b => operands_fit a && operands_fit b
  end.

Definition limbs_suit (p : polynomial) : bool :=
  let t := table_of false p in operands_fit p && columns_fit t && (length t <=? 64)%nat.

Variables (env : list value) (z : difference -> Z).
Hypothesis name_sound : forall e, eval env (name e) = eval env e.

Let represents row value := Forall (between env (- base) base) row /\ row_value env row = value.

Definition leaves_given (p : polynomial) : Prop :=
  forall d, In d (differences p) -> represents (leaf_row d) (z d) /\ Z.abs (z d) <= 2 ^ 110.

Let tabulates negative p :=
  of_limbs env (table_of negative p) /\ table_value env (table_of negative p) = signed negative (integer z p).

Let operand_correct p : leaves_given p -> operand_fits p = true -> tabulates false p ->
  represents (operand_row p (table_of false p)) (integer z p).
Proof.
  intros Hleaves [Hcolumns Hsize%Z.leb_le]%andb_prop [Hlimbs Hvalue].
  assert (Hlargest := largest_correct z (2 ^ 110) p (fun d Hd => proj2 (Hleaves d Hd))).
  destruct p as [d s|o a b]; [apply Hleaves; now left|]. cbn [signed] in Hvalue.
  rewrite <- Hvalue in *. apply row_of_correct; try assumption. lia.
Qed.

Let table_correct p : leaves_given p -> operands_fit p = true -> forall negative, tabulates negative p.
Proof.
  induction p as [d s|o a IHa b IHb]; intros Hleaves Hfit negative.
  - destruct (Hleaves d) as [[Hrow Hvalue] _]; [now left|].
    destruct (product_table_correct env negative _ [long 1] Hrow) as [Hlimbs Hproduct]; [now repeat constructor|].
    split; [exact Hlimbs|]. cbn [table_of integer]. rewrite Hproduct, Hvalue. f_equal. apply Z.mul_1_r.
  - assert (leaves_given a /\ leaves_given b) as [Ga Gb]
      by (split; intros d Hd; apply Hleaves; rewrite differences_op; auto using in_or_app).
    unfold tabulates. destruct o; cbn [operands_fit table_of integer on_integers] in *; rewrite !andb_true_iff in Hfit.
    + destruct (IHa Ga (proj1 Hfit) negative) as [La Va], (IHb Gb (proj2 Hfit) negative) as [Lb Vb].
      destruct (merge_correct env _ _ La Lb) as [Hlimbs ->]. split; [exact Hlimbs|]. destruct negative; cbn [signed] in *; lia.
    + destruct (IHa Ga (proj1 Hfit) negative) as [La Va], (IHb Gb (proj2 Hfit) (negb negative)) as [Lb Vb].
      destruct (merge_correct env _ _ La Lb) as [Hlimbs ->]. split; [exact Hlimbs|]. destruct negative; cbn [signed negb] in *; lia.
    + destruct Hfit as [[Fa Fb] [Oa Ob]].
      destruct (operand_correct a Ga Oa (IHa Ga Fa false)) as [La <-], (operand_correct b Gb Ob (IHb Gb Fb false)) as [Lb <-].
      now apply product_table_correct.
Qed.

Lemma limbs_sign_correct p : leaves_given p -> limbs_suit p = true ->
  eval env (table_sign_expr name (table_of false p)) = Int (Z.sgn (integer z p)).
Proof.
  intros Hleaves [[Hfit Hcolumns]%andb_prop Hlength%Nat.leb_le]%andb_prop.
  destruct (table_correct p Hleaves Hfit false) as [Hlimbs Hvalue]. cbn [signed] in Hvalue.
  rewrite <- Hvalue. now apply table_sign_correct.
Qed.
End Polynomial.

Definition pairs {A} (low high : difference -> A) (inputs : list difference) : list A :=
  flat_map (fun d => [low d; high d]) inputs.

Lemma nth_position {A} (low high : difference -> A) inputs more default d : In d inputs ->
  nth (position inputs d) (pairs low high inputs ++ more) default = low d /\
  nth (S (position inputs d)) (pairs low high inputs ++ more) default = high d.
Proof.
  induction inputs as [|e others IH]; [easy|]. cbn [position].
  destruct (difference_eq_dec e d) as [->|Hother]; [easy|]. intros [|Hd]; [contradiction | exact (IH Hd)].
Qed.

(** Whether [m] has the shape of signOfLimbs, and no column or row of the polynomial can overflow. *)
Definition limbs_shape (c : certified) (inputs : list difference) (m : method) : tree * bool :=
  let arity := (2 * length inputs)%nat in
  let name := naming m arity in
  (explore_method never name m (all_arguments arity), limbs_suit inputs name (poly c)).

Definition limbs_expected (c : certified) (inputs : list difference) (m : method) : tree * bool :=
  let name := naming m (2 * length inputs) in
  (Answer (table_sign_expr name (table_of inputs name false (poly c))), true).

Lemma sign_of_limbs c inputs m low high :
  limbs_shape c inputs m = limbs_expected c inputs m -> lists_differences c inputs = true ->
  (forall d, In d inputs -> Z.abs (low d) <= base /\ Z.abs (low d + base * high d) <= 2 ^ 110) ->
  execute m (pairs (fun d => Long (low d)) (fun d => Long (high d)) inputs) =
  Returned (Int (Z.sgn (integer (fun d => low d + base * high d) (poly c)))).
Proof.
  intros [Hshape Hsuits]%pair_equal_spec Hlisted Hranges. set (arguments := pairs _ _ inputs).
  destruct (shared_tree_correct m arguments) as (more & Hname & ->).
  assert (Hlength : length arguments = (2 * length inputs)%nat)
    by (unfold arguments, pairs; clear; induction inputs; cbn [flat_map app length]; lia).
  rewrite Hlength in *. rewrite Hshape. cbn [follow]. f_equal. apply limbs_sign_correct; try assumption.
  intros d Hd%(lists_differences_correct c _ d Hlisted). specialize (Hranges d Hd). split; [|tauto].
  edestruct (nth_position (fun d => Long (low d)) (fun d => Long (high d)) inputs more) as [Elow Ehigh]; [exact Hd|].
  destruct (between_intro (arguments ++ more) (- base) base (Arg (position inputs d)) _ Elow) as [Llow Vlow]; [lia|].
  destruct (between_intro (arguments ++ more) (- base) base (Arg (S (position inputs d))) _ Ehigh) as [Lhigh Vhigh]; [lia|].
  split; [now repeat apply Forall_cons|]. cbn [leaf_row row_value fold_right]. rewrite Vlow, Vhigh. ring.
Qed.

(** Limbs.low and Limbs.high. *)
Definition shift_expr (unit : expr) (i : nat) := Binary ISub (exponent_expr (Arg i)) unit.
Definition low_limb_expr (unit : expr) (i : nat) :=
  Binary LAnd (Binary LShl (significand_expr (Arg i)) (shift_expr unit i)) (long (base - 1)).
Definition high_limb_expr (unit : expr) (i : nat) :=
  Binary LShr (significand_expr (Arg i)) (Binary ISub (int 56) (shift_expr unit i)).

Lemma eval_limbs xs u unit i : let d := argument xs i in
  finite d -> eval (map Double xs) u = Int unit -> -1074 <= unit <= grain d -> exponent d - unit <= 56 ->
  eval (map Double xs) (low_limb_expr u i) = Long (in_units d unit mod base) /\
  eval (map Double xs) (high_limb_expr u i) = Long (in_units d unit / base) /\ Z.abs (in_units d unit) < 2 ^ 109.
Proof.
  intros d Fd Hu Hunit Hspread. destruct (field_ranges d Fd) as (Hm & He & Hgrain).
  unfold low_limb_expr, high_limb_expr, shift_expr, in_units. evaluate.
  rewrite (eval_significand _ _ _ (eval_argument xs i) Fd), (eval_exponent _ _ _ (eval_argument xs i) Fd), Hu.
  evaluate. fold d. rewrite (land_mask _ 56), (wrap32_small (exponent d - unit)), wrap32_small by (easy || lia).
  destruct Hgrain as [Hgrain|[-> _]]; [|now rewrite Z.shiftl_0_l].
  set (shift := exponent d - unit) in *. rewrite Z.shiftl_mul_pow2, !(Z.mod_small _ 64) by lia.
  assert (Hpower : 0 < 2 ^ shift <= base) by (split; [apply Z.pow_pos_nonneg | apply Z.pow_le_mono_r]; lia).
  split; [|split; [|nia]]; f_equal.
  - destruct (wrap64_offset (significand d * 2 ^ shift)) as [k ->]. generalize (significand d * 2 ^ shift). intros. div_lia.
  - replace base with (2 ^ (56 - shift) * 2 ^ shift) by (rewrite <- Z.pow_add_r by lia; f_equal; lia).
    symmetry. apply Z.div_mul_cancel_r; [apply Z.pow_nonzero|]; lia.
Qed.

Fixpoint code_length (c : code) : nat := match c with End => 0 | Step _ rest | Call _ rest => S (code_length rest) end.

(** The helpers of Dyadic and Limbs, but not signOfLimbs. *)
Definition helpers (m : method) : bool := let (_, _, body) := m in (code_length body <? 40)%nat.

Definition fixed_width_tree (c : certified) (inputs : list difference) (of_limbs : method) : tree :=
  let unit := unit_expr (arity c) (fun _ => false) in
  let top := extremum_expr IMax (fun i => exponent_expr (Arg i)) (arity c) in
  let limbs := pairs (difference_expr LSub (low_limb_expr unit)) (difference_expr LSub (high_limb_expr unit)) inputs in
  Branch IfGt (Binary ISub top unit) (int 56) give_up (Await of_limbs limbs (Answer (Result of_limbs limbs))).

(** Two methods of these shapes give up or return the exact sign. *)
Theorem fixed_width_sound c inputs m of_limbs :
  shape helpers m (arity c) = fixed_width_tree c inputs of_limbs ->
  limbs_shape c inputs of_limbs = limbs_expected c inputs of_limbs ->
  lists_differences c inputs && operands_suit (arity c) (fun _ => false) inputs = true ->
  forall xs, length xs = arity c -> sound_stage m xs (determinant (poly c) xs).
Proof.
  intros Hshape Hlimbs [Hlisted Hoperands]%andb_prop xs Harity Hfinite.
  assert (Fx := fun i => argument_finite xs i Hfinite).
  unfold returns. rewrite (call_shape helpers), Harity, Hshape. unfold fixed_width_tree.
  destruct (eval_unit xs (arity c) (fun _ => false) Hfinite) as (unit & Hunit & Hrange & Hdivides).
  destruct (eval_extremum (map Double xs) IMax (fun i => exponent_expr (Arg i)) (fun i => exponent (argument xs i)) (arity c))
    as (top & Htop & Hhighest); [now right | intros i; apply eval_exponent; auto using eval_argument|].
  set (u := unit_expr _ _) in *. clearbody u. cbn [follow]. evaluate. rewrite Htop, Hunit. cbn [holds].
  rewrite wrap32_small by (generalize (field_ranges _ (Fx top)); lia).
  destruct (Z.ltb_spec 56 (exponent (argument xs top) - unit)) as [|Hspread]; [now left | right].
  set (z i := in_units (argument xs i) unit).
  set (low := integer_difference (fun i => z i mod base)). set (high := integer_difference (fun i => z i / base)).
  assert (Hinputs : forall d, In d inputs ->
    eval (map Double xs) (difference_expr LSub (low_limb_expr u) d) = Long (low d) /\
    eval (map Double xs) (difference_expr LSub (high_limb_expr u) d) = Long (high d) /\
    Z.abs (low d) <= base /\ Z.abs (low d + base * high d) <= 2 ^ 110 /\ low d + base * high d = integer_difference z d).
  { intros d Hd.
    assert (Hsplit := fun i (Hi : In i (operands d)) =>
      let Hin := proj1 (operands_suit_correct _ _ _ d i Hoperands Hd Hi) in
      eval_limbs xs u unit i (Fx i) Hunit (conj (proj1 Hrange) (Hdivides i Hin))
        (Z.le_trans _ _ _ (proj1 (Z.sub_le_mono_r _ _ unit) (Hhighest i Hin)) Hspread)).
    unfold low, high, difference_expr, integer_difference, operands in *. fold z in Hsplit.
    destruct (Hsplit (minuend d)) as (Elow & Ehigh & Hsize); [now left|]. fold (z (minuend d)) in Elow, Ehigh, Hsize.
    destruct (subtrahend d) as [j|]; [|repeat split; try assumption; clear - Hsize; div_lia].
    destruct (Hsplit j) as (Elow' & Ehigh' & Hsize'); [now right; left|]. fold (z j) in Elow', Ehigh', Hsize'.
    evaluate. rewrite Elow, Ehigh, Elow', Ehigh'. clear - Hsize Hsize'. rewrite !wrap64_small by div_lia. repeat split; div_lia. }
  replace (map _ (pairs _ _ inputs)) with (pairs (fun d => Long (low d)) (fun d => Long (high d)) inputs).
  - rewrite (sign_of_limbs c) by (try assumption; intros d Hd%Hinputs; tauto). do 2 f_equal. symmetry.
    apply (integer_sign _ _ unit); [apply poly_homogeneous|]. intros d Hd%(lists_differences_correct c _ d Hlisted).
    destruct (Hinputs d Hd) as (_ & _ & _ & _ & ->). apply integer_difference_correct. intros i Hi.
    destruct (operands_suit_correct _ _ _ d i Hoperands Hd Hi) as [Hin Hsquared].
    unfold leaf_degree. rewrite <- Hsquared, Z.mul_1_r. apply in_units_correct; auto.
  - clear - Hinputs. clearbody low high. unfold pairs. induction inputs as [|d others IH]; [reflexivity|]. cbn [flat_map app map].
    destruct (Hinputs d) as (-> & -> & _); [now left|]. rewrite IH; auto with datatypes.
Qed.
