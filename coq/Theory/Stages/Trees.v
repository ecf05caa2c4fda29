(** The pieces from which the decision trees of the stages are built. *)

From Coq Require Import Bool List Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Arith.Decoding Bound.FloatExpr.
Import ListNotations.

(** javac writes a test or its negation, as the layout suits it. This keeps one of each pair. *)
Fixpoint canonical (t : tree) : tree :=
  match t with
  | Branch IfNe a b yes no => Branch IfEq a b (canonical no) (canonical yes)
  | Branch IfGe a b yes no => Branch IfLt a b (canonical no) (canonical yes)
  | Branch IfLe a b yes no => Branch IfGt a b (canonical no) (canonical yes)
  | Branch c a b yes no => Branch c a b (canonical yes) (canonical no)
  | Await m arguments next => Await m arguments (canonical next)
  | _ => t
  end.

Lemma follow_canonical env t : follow env (canonical t) = follow env t.
Proof.
  induction t as [| | |c a b yes IHyes no IHno| |m arguments next IH]; try reflexivity.
  - destruct c; cbn; rewrite IHyes, IHno; destruct (eval env a), (eval env b); try reflexivity;
      rewrite ?Z.leb_antisym; now rewrite if_negb.
  - cbn. now rewrite IH.
Qed.

Definition shape (inline : method -> bool) (m : method) (arity : nat) : tree :=
  canonical (tree_of inline m arity).

Lemma execute_shape inline m arguments :
  execute m arguments = follow arguments (shape inline m (length arguments)).
Proof. unfold shape. rewrite follow_canonical. apply tree_of_correct. Qed.

Lemma call_shape inline m xs : call m xs = follow (map Double xs) (shape inline m (length xs)).
Proof. unfold call. now rewrite (execute_shape inline), map_length. Qed.

Definition give_up := Answer (int uncertain).

Definition if_less a b yes no := Branch IfLt (Binary DCmpG (compile a) (compile b)) (int 0) yes no.
Definition if_greater a b yes no :=
  Branch IfGt (Binary DCmpL (compile a) (compile b)) (int 0) yes no.
Definition if_at_most a b yes no :=
  Branch IfGt (Binary DCmpG (compile a) (compile b)) (int 0) no yes.
Definition if_equal a b yes no := Branch IfEq (Binary DCmpL (compile a) (compile b)) (int 0) yes no.

(** The constants in an expression, from left to right. A stage's proof takes its constants from the
    bytecode, so that it accepts any that are right. *)
Fixpoint doubles_in (e : expr) : list (Z * Z) :=
  match e with
  | Const (CDouble m e) => [(m, e)]
  | Unary _ a => doubles_in a
  | Binary _ a b => doubles_in a ++ doubles_in b
  | _ => []
  end.

Definition first_double (e : expr) := hd (0, 0)%Z (doubles_in e).
Definition last_double (e : expr) := last (doubles_in e) (0, 0)%Z.

Section Follow.
Variable xs : list double.
Local Notation go := (follow (map Double xs)).
Local Notation val := (value_of xs).

Local Ltac by_comparison a b :=
  cbn [follow eval]; rewrite !eval_compile; cbn [apply_binary constant_value];
  unfold dcmp, at_most, less, equal; rewrite ?(Bcompare_swap _ _ (val a) (val b));
  now destruct (Bcompare (val a) (val b)) as [[]|].

Lemma follow_if_less a b yes no :
  go (if_less a b yes no) = if less (val a) (val b) then go yes else go no.
Proof. unfold if_less. by_comparison a b. Qed.

Lemma follow_if_greater a b yes no :
  go (if_greater a b yes no) = if less (val b) (val a) then go yes else go no.
Proof. unfold if_greater. by_comparison a b. Qed.

Lemma follow_if_at_most a b yes no :
  go (if_at_most a b yes no) = if at_most (val a) (val b) then go yes else go no.
Proof. unfold if_at_most. by_comparison a b. Qed.

Lemma follow_if_equal a b yes no :
  go (if_equal a b yes no) = if equal (val a) (val b) then go yes else go no.
Proof. unfold if_equal. by_comparison a b. Qed.

Definition answer_sign (e : fexpr) := Answer (sign_expr (compile e)).

(** A value that exceeds its error bound has the sign of the exact one. *)
Lemma follow_answer_sign e bound (x : R) :
  finite (val e) -> finite bound -> (Rabs (real (val e) - x) <= real bound)%R ->
  less bound (Babs (val e)) = true -> go (answer_sign e) = Returned (Int (sign x)).
Proof.
  intros Fe Fbound Herror Hless. apply less_true in Hless; [|easy | now apply abs_finite].
  rewrite abs_real in Hless. rewrite <- (sign_of_close (real (val e)) x) by lra.
  cbn [answer_sign follow]. f_equal. apply eval_sign; [apply eval_compile | exact Fe|].
  intros Hzero. rewrite Hzero, Rabs_R0 in *. generalize (Rabs_pos (0 - x)). lra.
Qed.
End Follow.

(** Every difference of the polynomial is among these. *)
Definition lists_differences (c : certified) (ds : list difference) : bool :=
  forallb (is_among ds) (differences (poly c)).

Lemma lists_differences_correct c ds d :
  lists_differences c ds = true -> In d (differences (poly c)) -> In d ds.
Proof. intros Hall Hd. apply is_among_In. revert d Hd. now apply forallb_forall. Qed.

Definition unweighted (ds : list difference) := forallb (fun d => negb (squared d)) ds.

Lemma unweighted_degree ds d : unweighted ds = true -> In d ds -> leaf_degree d = 1%nat.
Proof.
  intros Hall Hd. apply (proj1 (forallb_forall _ _) Hall), negb_true_iff in Hd.
  unfold leaf_degree. now rewrite Hd.
Qed.

Lemma leaf_scale_length p d s : homogeneous p = true -> In (d, s) (leaves p) ->
  length s = leaf_degree d.
Proof.
  induction p as [e t|o a IHa b IHb].
  - intros Hlength%Nat.eqb_eq [[= <- <-]|[]]. exact Hlength.
  - intros (Ha & Hb & _)%homogeneous_op [|]%in_app_or; auto.
Qed.

Lemma product_constant (m : R) s : product (fun _ => m) s = (m ^ length s)%R.
Proof. unfold product. induction s; cbn; congruence. Qed.
