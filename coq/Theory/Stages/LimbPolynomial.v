(** The method signOfLimbs, which evaluates a polynomial exactly on the limbs of its differences. *)

From Coq Require Import Bool List Reals ZArith Lia.
From Plumbline Require Import Jvm.Sharing.
From Plumbline Require Export Stages.Units Stages.Columns.
Import ListNotations.
Local Open Scope Z_scope.

Section Layout.

(** Each difference has [width] limbs, and is at most 2^leaf_bits in magnitude. *)
Variables (width : nat) (leaf_bits : Z).

(** Where the low limb of a difference stands among the arguments of signOfLimbs. *)
Fixpoint position (inputs : list difference) (d : difference) : nat :=
  match inputs with
  | e :: others => if difference_eq_dec e d then 0%nat else (width + position others d)%nat
  | [] => 0
  end.

Section Polynomial.
Variables (inputs : list difference) (name : expr -> expr).

Definition leaf_row (d : difference) := map Arg (seq (position inputs d) width).

Definition operand_row (p : polynomial) (t : list (list term)) :=
  match p with Leaf d _ => leaf_row d | _ => row_of name t end.

Fixpoint table_of (negative : bool) (p : polynomial) : list (list term) :=
  match p with
  | Leaf d _ => product_table negative (leaf_row d) [long 1]
  | Op Plus a b => merge (table_of negative a) (table_of negative b)
  | Op Minus a b => merge (table_of negative a) (table_of (negb negative) b)
  | Op Times a b =>
    product_table negative (operand_row a (table_of false a)) (operand_row b (table_of false b))
  end.

Definition operand_fits (p : polynomial) : bool :=
  let t := table_of false p in columns_fit t &&
  (largest (2 ^ leaf_bits) p <=? base ^ Z.of_nat (S (length t))).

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
  forall d, In d (differences p) -> represents (leaf_row d) (z d) /\ Z.abs (z d) <= 2 ^ leaf_bits.

Let tabulates negative p :=
  of_limbs env (table_of negative p) /\
  table_value env (table_of negative p) = signed negative (integer z p).

Let operand_correct p : leaves_given p -> operand_fits p = true -> tabulates false p ->
  represents (operand_row p (table_of false p)) (integer z p).
Proof.
  intros Hleaves [Hcolumns Hsize%Z.leb_le]%andb_prop [Hlimbs Hvalue].
  assert (Hlargest := largest_correct z (2 ^ leaf_bits) p (fun d Hd => proj2 (Hleaves d Hd))).
  destruct p as [d s|o a b]; [apply Hleaves; now left|]. cbn [signed] in Hvalue.
  rewrite <- Hvalue in *. apply row_of_correct; try assumption. lia.
Qed.

Let table_correct p : leaves_given p -> operands_fit p = true ->
  forall negative, tabulates negative p.
Proof.
  induction p as [d s|o a IHa b IHb]; intros Hleaves Hfit negative.
  - destruct (Hleaves d) as [[Hrow Hvalue] _]; [now left|].
    destruct (product_table_correct env negative _ [long 1] Hrow) as [Hlimbs Hproduct];
      [now repeat constructor|].
    split; [exact Hlimbs|]. cbn [table_of integer]. rewrite Hproduct, Hvalue. f_equal.
    apply Z.mul_1_r.
  - assert (leaves_given a /\ leaves_given b) as [Ga Gb]
      by (split; intros d Hd; apply Hleaves; rewrite differences_op; auto using in_or_app).
    unfold tabulates. destruct o; cbn [operands_fit table_of integer on_integers] in *;
      rewrite !andb_true_iff in Hfit.
    + destruct (IHa Ga (proj1 Hfit) negative) as [La Va], (IHb Gb (proj2 Hfit) negative) as [Lb Vb].
      destruct (merge_correct env _ _ La Lb) as [Hlimbs ->]. split; [exact Hlimbs|].
      destruct negative; cbn [signed] in *; lia.
    + destruct (IHa Ga (proj1 Hfit) negative) as [La Va], (IHb Gb (proj2 Hfit) (negb negative))
        as [Lb Vb].
      destruct (merge_correct env _ _ La Lb) as [Hlimbs ->]. split; [exact Hlimbs|].
      destruct negative; cbn [signed negb] in *; lia.
    + destruct Hfit as [[Fa Fb] [Oa Ob]].
      destruct (operand_correct a Ga Oa (IHa Ga Fa false))
        as [La <-], (operand_correct b Gb Ob (IHb Gb Fb false)) as [Lb <-].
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

Lemma split_at_position {A} (limbs : difference -> list A) inputs d :
  (forall e, length (limbs e) = width) -> In d inputs ->
  exists before after, flat_map limbs inputs = before ++ limbs d ++ after /\
  length before = position inputs d.
Proof.
  intros Hwidth. induction inputs as [|e others IH]; [easy|]. cbn [position flat_map].
  destruct (difference_eq_dec e d) as [->|Hother]; [now exists [], (flat_map limbs others)|].
  intros [|(before & after & -> & <-)%IH]; [contradiction|].
  exists (limbs e ++ before), after. now rewrite app_assoc, app_length, Hwidth.
Qed.

Definition limbs_value (limbs : list Z) : Z :=
  fold_right (fun z higher => z + base * higher) 0 limbs.

Lemma arguments_represent limbs : Forall (fun z => Z.abs z <= base) limbs -> forall before after,
  let env := before ++ map Long limbs ++ after in
  let row := map Arg (seq (length before) (length limbs)) in
  Forall (between env (- base) base) row /\ row_value env row = limbs_value limbs.
Proof.
  induction 1 as [|z higher Hz _ IH]; intros before after; [repeat constructor|].
  specialize (IH (before ++ [Long z]) after). rewrite last_length, <- app_assoc in IH.
  cbv zeta in *.
  cbn [map app length seq] in *. set (env := before ++ _) in *. destruct IH as [Hhigher Hvalue].
  destruct (between_intro env (- base) base (Arg (length before)) z) as [Hlimb Hval];
    [apply nth_middle | lia|].
  split; [now constructor|]. unfold row_value in *. cbn [fold_right]. now rewrite Hvalue, Hval.
Qed.

(** The tree of [m], and whether no column or row of the polynomial can overflow. *)
Definition limbs_shape (c : certified) (inputs : list difference) (m : method) : tree * bool :=
  let arity := (width * length inputs)%nat in
  let name := naming m arity in
  (explore_method never name m (all_arguments arity), limbs_suit inputs name (poly c)).

Definition limbs_expected (c : certified) (inputs : list difference) (m : method) : tree * bool :=
  let name := naming m (width * length inputs) in
  (Answer (table_sign_expr name (table_of inputs name false (poly c))), true).

(** A method of this shape returns the sign of the polynomial of its arguments. *)
Theorem sign_of_limbs c inputs m (limbs : difference -> list Z) :
  limbs_shape c inputs m = limbs_expected c inputs m -> lists_differences c inputs = true ->
  (forall d, length (limbs d) = width) ->
  (forall d, In d inputs ->
     Forall (fun z => Z.abs z <= base) (limbs d) /\
     Z.abs (limbs_value (limbs d)) <= 2 ^ leaf_bits) ->
  execute m (flat_map (fun d => map Long (limbs d)) inputs) =
  Returned (Int (Z.sgn (integer (fun d => limbs_value (limbs d)) (poly c)))).
Proof.
  intros [Hshape Hsuits]%pair_equal_spec Hlisted Hwidth Hranges.
  set (arguments := flat_map _ inputs).
  destruct (shared_tree_correct m arguments) as (more & Hname & ->).
  assert (Hlength : length arguments = (width * length inputs)%nat).
  { unfold arguments. clear - Hwidth.
    induction inputs; cbn [flat_map length]; rewrite ?app_length, ?map_length, ?Hwidth; lia. }
  rewrite Hlength in *. rewrite Hshape. cbn [follow]. f_equal.
  apply limbs_sign_correct; try assumption.
  intros d Hd%(lists_differences_correct c _ d Hlisted). destruct (Hranges d Hd) as [Hlimbs Hsize].
  split; [|exact Hsize]. unfold arguments, leaf_row.
  destruct (split_at_position (fun d => map Long (limbs d)) inputs d) as (before & after & -> & <-);
    [intros e; now rewrite map_length | exact Hd|].
  rewrite <- !app_assoc, <- (Hwidth d). now apply arguments_represent.
Qed.
End Layout.

Fixpoint code_length (c : code) : nat :=
  match c with End => 0 | Step _ rest | Call _ rest => S (code_length rest) end.

(** The methods of Dyadic and Limbs, but not signOfLimbs. *)
Definition helpers (m : method) : bool := let (_, _, body) := m in (code_length body <? 25)%nat.

(** Calls signOfLimbs if every scaled double is below 2^53. *)
Definition call_if_small {A} (scaled : A -> expr) (items : list A) (m : method) (limbs :
  list expr) : tree :=
  fold_right
    (fun a next =>
       Branch IfLt (Binary DCmpG (Unary DAbs (scaled a)) (Const (CDouble 1 53)))
         (int 0) next give_up)
    (Await m limbs (Answer (Result m limbs))) items.

Definition small (d : double) : Prop := finite d /\ (Rabs (real d) < pow2 53)%R.

Lemma follow_call_if_small {A} env (scaled : A -> expr) (value : A -> double) items m limbs sign :
  (forall a, eval env (scaled a) = Double (value a)) ->
  ((forall a, In a items -> small (value a)) ->
    execute m (map (eval env) limbs) = Returned (Int sign)) ->
  let result := follow env (call_if_small scaled items m limbs) in
  result = Returned (Int uncertain) \/ result = Returned (Int sign).
Proof.
  intros Hscaled Hcall. unfold call_if_small. cbv zeta.
  set (test := fun (a : A) (next : tree) => Branch _ _ _ _ _). set (last := Await _ _ _).
  destruct (follow_tests env test (fun a => small (value a)) items last) as [->|[Hsmall ->]];
    [|now left|].
  - intros a next. cbn [test follow]. evaluate. rewrite Hscaled. evaluate.
    destruct (power_of_two 53) as (Flimit & Hlimit & _); [lia|].
    set (limit := nearest_double 1 53) in *.
    assert (Hless : less (BinarySingleNaN.Babs (value a)) limit = true -> small (value a)).
    { intros Hless. assert (Fa := less_finite _ _ (unsigned_abs _) Hless).
      split; [now apply abs_finite|]. rewrite <- abs_real, <- Hlimit. now apply less_true. }
    revert Hless. unfold less, dcmp. destruct (BinarySingleNaN.Bcompare _ _) as [[]|]; auto.
  - right. rewrite Forall_forall in Hsmall. cbn [last follow eval]. now rewrite (Hcall Hsmall).
Qed.

Lemma map_flat_map_on {A B C} (f : B -> C) (g : A -> list B) (h : A -> list C) items :
  (forall a, In a items -> map f (g a) = h a) -> map f (flat_map g items) = flat_map h items.
Proof.
  intros Hsame. rewrite !flat_map_concat_map, concat_map, map_map. f_equal. now apply map_ext_in.
Qed.
